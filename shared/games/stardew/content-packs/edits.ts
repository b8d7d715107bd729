import { Refusal } from '../../../refusal.ts';
import type { Json } from '../content/lenient-json.ts';
import { mayHoldSpeech } from './asset-names.ts';
import { implies, type Facts } from './facts.ts';
import { limits } from './limits.ts';
import { explore, type Outcome } from './outcomes.ts';
import { textOf, type PackObject } from './pack-object.ts';
import type { Patch } from './patches.ts';
import { quoted, type Place } from './problems.ts';
import { reading } from './scope.ts';
import { inField, textOperation, type Change } from './text-operations.ts';
import { hasTokens } from './token-syntax.ts';
import { expand } from './tokens.ts';
import { isUntranslated } from './translate.ts';

/** A new text for the entry, null to delete it, or a change to the text that it has. */
type Write = string | null | Change;

/** What one part of a patch does to one entry. A later option wins where two hold. */
export interface Edit {
  key: string;
  options: { facts: Facts; write: Write }[];
  place: Place;
}

/** An edit before its tokens are filled in. `write` is given the texts that follow the key. */
interface Draft {
  place: Place;
  texts: [key: string, ...rest: string[]];
  write: (texts: string[]) => Write;
}

function textIn(value: Json, key: string): string | null {
  if (value !== null && typeof value === 'object')
    throw new Refusal(`The entry ${quoted(key)} is not text.`);
  return textOf(value);
}

function fieldDraft(place: Place, key: string, field: string, value: Json): Draft {
  const write = ([index = '', text = '']: string[]): Change => inField(index, () => text);
  return { place, texts: [key, field, textIn(value, key) ?? ''], write };
}

function operationDraft(source: PackObject, within: string | undefined, patch: Patch): Draft {
  const [root = '', ...path] = source.list('Target').map((part) => textOf(part) ?? '');
  const [key, field, ...rest] = within === undefined ? path : [within, ...path];
  if (!/^(?:Entries|Fields)$/i.test(root) || key === undefined || rest.length > 0) {
    throw new Refusal(
      'The target of a text operation must be Entries and a key, or Fields, a key and a number.',
    );
  }
  const text = (name: string): string => source.text(name) ?? '';
  const fixed = {
    operation: text('Operation'),
    delimiter: text('Delimiter'),
    mode: text('ReplaceMode'),
  };
  return {
    place: source.place,
    texts: [key, field ?? '', text('Value'), text('Search')],
    write([index = '', value = '', search = '']) {
      const change = textOperation({ ...fixed, value, search }, patch.scope.pack.budget);
      return field === undefined ? change : inField(index, change);
    },
  };
}

/** In Content Patcher's order. Each is a function, so that one fault spoils only its own entry. */
function* draftsOf(patch: Patch, source: PackObject): Generator<[Place, () => Draft[]]> {
  const [within, ...deeper] = source.list('TargetField').map((part) => textOf(part) ?? '');
  if (deeper.length > 0) throw new Refusal('"TargetField" leads deeper than a text goes.');
  const [entries, fields] = [source.object('Entries'), source.object('Fields')];
  const operations = source.list('TextOperations');
  for (const [key, value] of entries.fields) {
    const place = entries.placeOf(key);
    const draft = (): Draft => {
      if (within !== undefined) return fieldDraft(place, within, key, value);
      const text = textIn(value, key);
      return {
        place,
        texts: text === null ? [key] : [key, text],
        write: ([filled = null]) => filled,
      };
    };
    yield [place, () => [draft()]];
  }
  for (const [key, value] of fields.fields) {
    const place = fields.placeOf(key);
    yield [
      place,
      () =>
        [...fields.child(value, key).fields].map(([field, text]) =>
          fieldDraft(place, key, field, text),
        ),
    ];
  }
  for (const operation of operations) {
    if (!(operation instanceof Map)) continue;
    const written = source.child(operation, 'TextOperations');
    yield [written.place, () => [operationDraft(written, within, patch)]];
  }
}

function fillIn({ place, texts, write }: Draft, patch: Patch): Edit[] {
  const { pack, site } = patch.scope;
  pack.budget.spend('steps');
  if (!texts.some(hasTokens)) {
    return [
      { key: texts[0], options: [{ facts: patch.facts, write: write(texts.slice(1)) }], place },
    ];
  }
  const { outcomes, always, cut } = explore(patch.facts, pack.budget, (trial) =>
    texts.map((text, index) =>
      expand(text, reading({ ...patch.scope, place, site: `${site} ${texts[0]} ${index}` }, trial)),
    ),
  );
  if (cut && mayHoldSpeech(patch.asset, texts[0])) {
    const message = `The tokens of ${quoted(texts[0])} can be filled in more than ${limits.trials} ways. Only the simplest were imported, so rare combinations have no line.`;
    pack.problems.add('warning', place, message);
  }
  const usable = outcomes.filter(({ value }) => !isUntranslated(value[1] ?? ''));
  const byKey = new Map<string, Outcome<string[]>[]>();
  for (const outcome of usable) {
    const key = outcome.value[0] ?? '';
    if (!byKey.get(key)?.push(outcome)) byKey.set(key, [outcome]);
  }
  // Where some text is always written, order alone says that the other conditions do not hold.
  const isWhole = always && byKey.size === 1 && usable.length === outcomes.length;
  return [...byKey].map(([key, options]) => ({
    key,
    place,
    options: options.map(({ facts, value }) => ({
      facts: isWhole
        ? facts.flatMap((fact) =>
            fact.holds || implies(patch.facts, fact)
              ? fact
              : patch.facts.filter(
                  ({ subject }) => subject.single && subject.id === fact.subject.id,
                ),
          )
        : facts,
      write: write(value.slice(1)),
    })),
  }));
}

/** Packs older than format 1.18 may keep a patch's edits in a file of their own. */
function editsSource({ source, fromFile, scope, role }: Patch): PackObject | null {
  if (fromFile === null) return source;
  return role === 'custom' ? scope.pack.files.peek(fromFile) : scope.pack.files.open(fromFile);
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
