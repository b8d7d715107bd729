import { mayHoldSpeech } from './asset-names.ts';
import { draftsOf, type Draft, type Write } from './drafts.ts';
import { implies, is, type Facts } from './facts.ts';
import { gameSubject } from './game-tokens.ts';
import { limits } from './limits.ts';
import { explore } from './outcomes.ts';
import type { PackObject } from './pack-object.ts';
import type { Patch } from './patches.ts';
import { quoted, type Place } from './problems.ts';
import { reading } from './scope.ts';
import { hasTokens } from './token-syntax.ts';
import { expand } from './tokens.ts';
import { isUntranslated } from './translate.ts';

/** What one part of a patch does to one entry. A later option wins where two hold. */
export interface Edit {
  key: string;
  options: { facts: Facts; write: Write }[];
  place: Place;
}

/** Too many for a text, where the day is a word to fill in, but a key is of no use without it. */
const DAYS = Array.from({ length: 28 }, (_, index) => is(gameSubject('Day'), String(index + 1)));

/** Of the facts that do not hold, only those that the patch itself asks for. */
function withoutDenials(facts: Facts, own: Facts): Facts {
  return facts.flatMap((fact) =>
    fact.holds || implies(own, fact)
      ? fact
      : own.filter(({ subject }) => subject.single && subject.id === fact.subject.id),
  );
}

function fillIn({ place, texts, write }: Draft, patch: Patch): Edit[] {
  const { pack, site } = patch.scope;
  pack.budget.spend('steps');
  if (!texts.some(hasTokens)) {
    return [
      { key: texts[0], options: [{ facts: patch.facts, write: write(texts.slice(1)) }], place },
    ];
  }
  const { outcomes, always, cut } = explore(patch.facts, pack.budget, (trial) => {
    return texts.map((text, index) => {
      const scope = { ...patch.scope, place, site: `${site} ${texts[0]} ${index}` };
      const filled = expand(text, reading(scope, trial));
      return index === 0
        ? filled.replaceAll('{{Day}}', () => trial.pick(DAYS).values.join())
        : filled;
    });
  });
  if (
    cut &&
    mayHoldSpeech(
      patch.asset,
      texts[0],
      outcomes.flatMap(({ value }) => value),
    )
  ) {
    const message = `The tokens of ${quoted(texts[0])} can be filled in more than ${limits.trials} ways. Only the simplest were imported, so rare combinations have no line.`;
    pack.problems.add('warning', place, message);
  }
  const usable = outcomes.filter(({ value }) => !isUntranslated(value[1] ?? ''));
  const byKey = Map.groupBy(usable, ({ value: [key = ''] }) => key);
  // Where some text is always written, order alone says that the other conditions do not hold.
  const isWhole = always && byKey.size === 1 && usable.length === outcomes.length;
  return [...byKey].map(([key, options]) => ({
    key,
    place,
    options: options.map(({ facts, value }) => ({
      facts: isWhole ? withoutDenials(facts, patch.facts) : facts,
      write: write(value.slice(1)),
    })),
  }));
}

/** Packs older than format 1.18 may keep a patch's edits in a file of their own. */
function editsSource({ source, fromFile, scope, role }: Patch): PackObject | null {
  if (fromFile === null) return source;
  return role === 'script' ? scope.pack.files.open(fromFile) : scope.pack.files.peek(fromFile);
}

export function editsOf(patch: Patch): Edit[] {
  const source = editsSource(patch);
  if (!source) return [];
  return [...draftsOf(patch, source)].flatMap(
    ([place, drafts]) =>
      patch.scope.pack.problems.attempt(place, 'entry', () =>
        drafts().flatMap((draft) => fillIn(draft, patch)),
      ) ?? [],
  );
}

/** The keys that a patch writes, whatever their values. */
export function keysOf(patch: Patch): string[] {
  const source = editsSource(patch);
  if (!source || source.list('TargetField').length > 0) return [];
  return [...source.object('Entries').fields.keys()]
    .flatMap((key) => fillIn({ place: source.place, texts: [key], write: () => null }, patch))
    .map(({ key }) => key);
}
