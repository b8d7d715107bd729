import { Refusal } from '../../../refusal.ts';
import type { Json } from '../content/lenient-json.ts';
import { textOf, type PackObject } from './pack-object.ts';
import type { Patch } from './patches.ts';
import { quoted, type Place } from './problems.ts';
import { inField, textOperation, type Change } from './text-operations.ts';

/** A new text for the entry, null to delete it, or a change to the text that it has. */
export type Write = string | null | Change;

/** An edit before its tokens are filled in. `write` is given the texts that follow the key. */
export interface Draft {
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
export function* draftsOf(patch: Patch, source: PackObject): Generator<[Place, () => Draft[]]> {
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
