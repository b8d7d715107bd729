import { Refusal } from '../../shared/refusal.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { fold } from '../../shared/text/fold.ts';
import { standingOf, standingsOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';

export function charactersOf(db: Db, actor: string): string[] {
  return [...standingsOf(db, 'character')]
    .filter(([, character]) => character.actor === actor && character.mergedInto === undefined)
    .map(([name]) => name);
}

/** Everyone who has been added to the cast, plays a character or has recorded a take. */
export function actorNames(db: Db): string[] {
  const listed = [...standingsOf(db, 'actor')]
    .filter(([, { listed }]) => listed)
    .map(([name]) => name);
  const cast = [...standingsOf(db, 'character').values()].flatMap(({ actor }) => actor ?? []);
  const heard = sql<{ actor: string }>(
    db,
    // One seek for each name, where DISTINCT would read every take.
    `WITH RECURSIVE heard (actor) AS (
       SELECT '' UNION ALL
       SELECT (SELECT min(actor) FROM takes WHERE actor > heard.actor) FROM heard WHERE actor IS NOT NULL)
     SELECT actor FROM heard WHERE actor != ''`,
  ).all();
  const names = new Set([...listed, ...cast, ...heard.map(({ actor }) => actor)]);
  return [...names].sort((a, b) => a.localeCompare(b));
}

/** The one of `names` that someone means, whatever letter case and accents they typed. */
export function meantName(names: readonly string[], typed: string): string | undefined {
  if (names.includes(typed)) return typed;
  const alike = names.filter((name) => fold(name) === fold(typed.trim()));
  return alike.length === 1 ? alike[0] : undefined;
}

/** A typed name as the project spells it, or else as it was typed. */
export function actorMeant(db: Db, typed: string): string {
  return meantName(actorNames(db), typed) ?? typed.trim();
}

function castNames(db: Db): string[] {
  return actorNames(db).filter((name) => charactersOf(db, name).length > 0);
}

/** An actor who plays at least one character, by a typed name. */
export function castActor(db: Db, typed: string): string {
  const cast = castNames(db);
  const actor = meantName(cast, typed);
  if (actor !== undefined) return actor;
  throw new Refusal(
    `${typed} plays no character. Cast them in the Cast workspace, in a sheet's Actor column, or with: ` +
      'cuebooth cast <project> <character> <actor>' +
      (cast.length > 0 ? `\nThe cast so far: ${cast.join(', ')}.` : ''),
  );
}

/** The names that the script's lines have now. */
export function characterNames(db: Db): string[] {
  const query =
    "SELECT DISTINCT name AS speaker FROM tallies WHERE kind = 'speaker' AND name != '' AND lines > 0";
  return sql<{ speaker: string }>(db, query)
    .all()
    .map(({ speaker }) => speaker);
}

export function characterMeant(db: Db, typed: string): string {
  const character = meantName(characterNames(db), typed);
  if (character !== undefined) return character;
  throw new Refusal(`No line of the script is spoken by ${typed}. Check the name's spelling.`);
}

/** Gives a character to an actor, or with null to nobody. Both names are as someone typed them. */
export function castChanges(db: Db, typedCharacter: string, typedActor: string | null): Change[] {
  const character = characterMeant(db, typedCharacter);
  if (typedActor === null) return changesTo('character', character, { actor: null });
  const actor = actorMeant(db, typedActor);
  return [
    ...changesTo('character', character, { actor }),
    ...changesTo('actor', actor, { listed: true }),
  ];
}

/**
 * Whom a pack for a typed name goes to. A character's name stands for whoever plays them, and if
 * nobody does, for an actor of that name: `changes` casts them.
 */
export function recipientOf(db: Db, typed: string): { actor: string; changes: Change[] } {
  const character = meantName(characterNames(db), typed);
  if (character === undefined || meantName(castNames(db), typed) !== undefined)
    return { actor: typed, changes: [] };
  const { actor } = standingOf(db, 'character', character);
  return actor
    ? { actor, changes: [] }
    : { actor: character, changes: castChanges(db, character, character) };
}

/** Their takes stay, and keep them in the credits. */
export function removalChanges(db: Db, actor: string): Change[] {
  return [
    ...charactersOf(db, actor).flatMap((name) => changesTo('character', name, { actor: null })),
    ...changesTo('actor', actor, { listed: null }),
  ];
}
