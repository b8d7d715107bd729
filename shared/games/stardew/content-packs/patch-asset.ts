import { Refusal } from '../../../refusal.ts';
import { mayHoldSpeech } from './asset-names.ts';
import type { Version } from './content-pack.ts';
import { editsOf, type Edit } from './edits.ts';
import { applyEdit, type Layer } from './history.ts';
import { limits } from './limits.ts';
import { textOf, type PackObject } from './pack-object.ts';
import type { Pack } from './pack.ts';
import type { Patch } from './patches.ts';
import { quoted } from './problems.ts';
import { versionsOf } from './versions.ts';

function loadedFile({ fromFile, role, scope }: Patch): PackObject | null {
  if (role === 'custom') {
    const file = /\.json$/i.test(fromFile ?? '') ? scope.pack.files.peek(fromFile ?? '') : null;
    return file && [...file.fields.values()].every((value) => typeof value === 'string')
      ? file
      : null;
  }
  if (fromFile === null) throw new Refusal('"FromFile" is missing.');
  if (/\.xnb$/i.test(fromFile))
    throw new Refusal(`${quoted(fromFile)} must be unpacked to JSON first.`);
  return scope.pack.files.open(fromFile);
}

/** A loaded file is the whole asset, so it also removes every entry that it lacks. */
function loadEdits(file: PackObject, { facts, scope }: Patch, present: Iterable<string>): Edit[] {
  return [...new Set([...file.fields.keys(), ...present])].map((key) => {
    const [value = null, place] = [file.fields.get(key), file.placeOf(key)];
    if (value !== null && typeof value === 'object') {
      const message = `The entry ${quoted(key)} is not text and was left out. Write it as one string.`;
      scope.pack.problems.add('error', place, message);
    }
    return { key, place, options: [{ facts, write: textOf(value) }] };
  });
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

  function apply(edit: Edit): void {
    const { key, place, options } = edit;
    const before = entries.get(key) ?? [
      { facts: [], text: base?.get(key) ?? null, file: null, combined: false },
    ];
    const result = problems.attempt(place, 'edit', () => applyEdit(before, edit, budget));
    if (!result) return;
    entries.set(key, result.layers);
    if (!mayHoldSpeech(asset, key)) return;
    if (
      !isKnown &&
      options.some(({ write }) => typeof write === 'function') &&
      before.every(({ file }) => file === null)
    ) {
      const message = `The patch changes ${quoted(`${asset}:${key}`)}, whose text is not in this pack, so its lines may be missing or out of place. Import the pack together with the game's folder.`;
      problems.add('warning', place, message);
    }
    if (result.cut) {
      const message = `${quoted(`${asset}:${key}`)} has too many versions. At most ${limits.versions} are kept, and past ${limits.combinations} each conditional edit is applied by itself, so rare combinations have no line.`;
      problems.add('warning', place, message);
    }
  }

  // The winner is applied last. Among loads of one priority, that is the one listed first.
  const byPriority = (a: Patch, b: Patch): number => a.priority - b.priority;
  for (const patch of patches
    .filter(({ action }) => action === 'load')
    .reverse()
    .sort(byPriority)) {
    const file = problems.attempt(patch.source.place, 'patch', () => loadedFile(patch));
    if (!file) continue;
    isKnown = true;
    const edits = loadEdits(file, patch, [...(base?.keys() ?? []), ...entries.keys()]);
    budget.spend('steps', edits.length);
    edits.forEach(apply);
  }
  // Other mods and the game's data models have assets of their own, which this pack only adds to.
  if (!isKnown && patches[0]?.role === 'custom') return new Map();
  for (const patch of patches.filter(({ action }) => action === 'editdata').sort(byPriority)) {
    problems.attempt(patch.source.place, 'patch', () => editsOf(patch))?.forEach(apply);
  }
  return new Map(
    [...entries]
      .map(([key, layers]) => [key, versionsOf(layers)] as const)
      .filter(([, versions]) => versions.some(({ file }) => file !== null)),
  );
}
