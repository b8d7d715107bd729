import { Refusal } from '../../../refusal.ts';
import { notText } from '../content/string-table.ts';
import { isGameData, mayHoldSpeech } from './asset-names.ts';
import type { Version } from './content-pack.ts';
import { editsOf, type Edit } from './edits.ts';
import { applyEdit, trim, type Layer } from './history.ts';
import { limits } from './limits.ts';
import { textOf, type PackObject } from './pack-object.ts';
import type { Pack } from './pack.ts';
import { EXCLUSIVE, type Patch } from './patches.ts';
import { quoted, type Place } from './problems.ts';
import { versionsOf } from './versions.ts';

function loadedFile({ fromFile, role, scope }: Patch): PackObject | null {
  if (role === 'custom') {
    const file = /\.json$/i.test(fromFile ?? '') ? scope.pack.files.peek(fromFile ?? '') : null;
    scope.pack.budget.spend('steps', (file?.fields.size ?? 0) >> 1);
    return file && [...file.fields.values()].every((value) => typeof value === 'string')
      ? file
      : null;
  }
  if (fromFile === null) throw new Refusal('"FromFile" is missing.');

  return scope.pack.files.open(fromFile);
}

/** A loaded file is the whole asset, so it also removes every entry that it lacks. */
function loadEdits(file: PackObject, { facts, scope }: Patch, present: Iterable<string>): Edit[] {
  return [...new Set([...file.fields.keys(), ...present])].map((key) => {
    const [value = null, place] = [file.fields.get(key), file.placeOf(key)];
    if (value !== null && typeof value === 'object') {
      scope.pack.problems.add('error', place, notText(key));
    }
    return { key, place, options: [{ facts, write: textOf(value) }] };
  });
}

function reportClash(loads: Patch[]): void {
  const [first, second] = loads.filter(
    ({ priority, facts, role }) =>
      priority === EXCLUSIVE && facts.length === 0 && role === 'script',
  );
  const message = `Two patches load ${quoted(first?.asset ?? '')}, and Content Patcher then applies neither. The later one was imported. Tell the mod's author.`;
  second?.scope.pack.problems.add('warning', second.source.place, message);
}

/** The entries that these patches write, all of which have `asset` as their target. */
export function patchAsset(
  pack: Pack,
  asset: string,
  patches: Patch[],
  base: ReadonlyMap<string, string> | null,
): Map<string, Version[]> {
  const { problems, budget } = pack;
  const entries = new Map<string, Layer[]>();
  let isKnown = base !== null;

  const crowded = new Set<string>();
  const places = new Map<string, Place>();

  function apply(edit: Edit): void {
    const { key, place, options } = edit;
    if (!entries.has(key)) budget.spend('entries');
    const before = entries.get(key) ?? [
      { facts: [], text: base?.get(key) ?? null, file: null, combined: false },
    ];
    const result = problems.attempt(place, 'edit', () => applyEdit(before, edit, budget));
    if (!result) return;
    entries.set(key, result.layers);
    places.set(key, place);
    if (result.cut) crowded.add(key);
    const isChange = options.some(({ write }) => typeof write === 'function');
    if (isChange && !isKnown && before.every(({ file }) => file === null)) {
      const texts = options.map(({ write }) => (typeof write === 'function' ? write('') : write));
      const message = `The patch changes ${quoted(`${asset}:${key}`)}, whose text is not in this pack, so its lines may be missing or out of place. Import the pack together with the game or mod that has it.`;
      if (mayHoldSpeech(asset, key, texts)) problems.add('warning', place, message);
    }
  }

  function finish(key: string, all: Layer[]): Version[] {
    const { layers, cut } = trim(all, budget);
    const place = places.get(key);
    if (
      place &&
      (cut || crowded.has(key)) &&
      mayHoldSpeech(
        asset,
        key,
        layers.map(({ text }) => text),
      )
    ) {
      const message = `${quoted(`${asset}:${key}`)} has too many versions. At most ${limits.versions} are kept, and past ${limits.combinations} each conditional edit is applied by itself, so rare combinations have no line.`;
      problems.add('warning', place, message);
    }
    return versionsOf(layers);
  }

  // The winner is applied last. Among loads of one priority, that is the one listed last.
  const byPriority = (a: Patch, b: Patch): number => a.priority - b.priority;
  const loads = patches.filter(({ action }) => action === 'load').sort(byPriority);
  reportClash(loads);
  for (const patch of loads) {
    const file = problems.attempt(patch.source.place, 'patch', () => loadedFile(patch));
    if (!file) continue;
    isKnown = true;
    const edits = loadEdits(file, patch, [...(base?.keys() ?? []), ...entries.keys()]);
    budget.spend('steps', 8 * edits.length);
    edits.forEach(apply);
  }
  if (!isKnown && isGameData(asset)) return new Map();
  for (const patch of patches.filter(({ action }) => action === 'editdata').sort(byPriority)) {
    problems.attempt(patch.source.place, 'patch', () => editsOf(patch))?.forEach(apply);
  }
  return new Map(
    [...entries]
      .map(([key, layers]) => [key, finish(key, layers)] as const)
      .filter(([, versions]) => versions.some(({ file }) => file !== null)),
  );
}
