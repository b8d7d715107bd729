import { Refusal } from '../../shared/refusal.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { standingOf, standingsOf } from '../decisions/standing.ts';
import type { Db } from '../project/database.ts';
import { characterOf } from '../states/line-facts.ts';

/**
 * Makes `name` another name of `into`, in later imports too; null parts them again. What has been
 * decided about `name` carries over wherever `into` has no decision of its own.
 */
export function mergeChanges(db: Db, name: string, into: string | null): Change[] {
  if (into === null) return changesTo('character', name, { mergedInto: null });
  const character = characterOf(db, into);
  if (character === characterOf(db, name)) {
    throw new Refusal(`${name} and ${into} are already one character.`);
  }
  const inherited = {
    ...standingOf(db, 'character', name),
    ...standingOf(db, 'character', character),
  };
  return [
    ...changesTo('character', character, { ...inherited, mergedInto: undefined }),
    ...changesTo('character', name, { mergedInto: character }),
  ];
}

/** Every name that has been merged away, with the character that it now means. */
export function mergedNames(db: Db): { name: string; into: string }[] {
  return [...standingsOf(db, 'character').keys()]
    .map((name) => ({ name, into: characterOf(db, name) }))
    .filter(({ name, into }) => name !== into);
}
