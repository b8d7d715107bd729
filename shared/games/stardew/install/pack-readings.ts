import { baseName, type Disk } from '../../disk.ts';
import { unlessRefused } from '../../unless-refused.ts';
import type { PackPlace, Version } from '../content-packs/content-pack.ts';
import { PackObject, textOf } from '../content-packs/pack-object.ts';
import { readContentPack } from '../content-packs/read-content-pack.ts';
import { parseJsonFile, readJsonText, type Json } from '../content/lenient-json.ts';
import { READINGS_ASSET } from '../pack/content-json.ts';

/*
 * The reader of packs works out includes, tokens and conditions, but only for entries that are
 * text. So it is shown the pack's files with each list of readings written as one text.
 */

/** Goes before each sound. It is no white space, so that trimming cannot take a gap away. */
const MARK = '\u0001';

/** One list that a key can have. A later one wins where both hold. */
export interface ListVersion extends Pick<Version, 'when' | 'decidable'> {
  /** By index, with their tokens filled in as far as can be. Empty for a gap. */
  sounds: string[];
}

function listAsText(patch: PackObject, list: Json): Json {
  if (!Array.isArray(list)) return list;
  const soundOf = (reading: Json): string =>
    reading instanceof Map ? (textOf(patch.child(reading, 'Entries').get('Sound')) ?? '') : '';
  return list.map((reading) => MARK + soundOf(reading)).join('');
}

/** Null if the file has no patches. */
function withListsAsText(root: Json, file: string, warnings: Set<string>): string | null {
  if (!(root instanceof Map)) return null;
  const content = new PackObject(root, file, null);
  const changes = content.list('Changes');
  if (changes.length === 0) return null;
  const kept = changes.filter((change) => {
    if (!(change instanceof Map)) return false;
    const patch = content.child(change, 'Changes');
    const target = patch.text('Target');
    if (target === null) return true;
    if (!/LineReadings|^\s*\{\{[^}]*\}\}\s*$/i.test(target)) return false;
    const isPartial = (patch.get('TargetField') ?? patch.get('Fields')) !== null;
    if (isPartial) {
      warnings.add(
        `${baseName(file)} changes parts of a list with Fields or TargetField. Those changes were not read.`,
      );
    }
    const entries = patch.object('Entries').fields;
    for (const [key, list] of entries) entries.set(key, listAsText(patch, list));
    return patch.get('TargetField') === null && entries.size > 0;
  });
  changes.length = 0;
  for (const change of kept) changes.push(change);
  return JSON.stringify(root, (_, value: Json) =>
    value instanceof Map ? Object.fromEntries(value) : value,
  );
}

/** The line readings that a pack gives Vox Box in one language, by key as the pack spells it. */
export function packReadings({ disk, folder, language }: PackPlace): {
  lists: Map<string, ListVersion[]>;
  warnings: string[];
} {
  const warnings = new Set<string>();
  const rewritten = new Set<string>();
  const read: Disk['read'] = (file) => {
    // The reader meets the same fault, and reports it.
    const shown = unlessRefused(() =>
      withListsAsText(parseJsonFile(readJsonText(disk, file, language)).root, file, warnings),
    );
    if (shown === null) return disk.read(file);
    rewritten.add(file);
    return new TextEncoder().encode(shown);
  };
  const { assets, problems } = readContentPack({
    disk: { ...disk, read },
    folder,
    language,
    base: () => new Map(),
  });
  for (const { file, message } of problems) {
    const placed = rewritten.has(file) ? message.replace(/^Line 1: | line 1\b/g, '') : message;
    warnings.add(`${baseName(file)}: ${placed}`);
  }
  const [, entries = []] =
    [...assets].find(([asset]) => asset.toLowerCase() === READINGS_ASSET.toLowerCase()) ?? [];
  const lists = [...entries].map(([key, versions]): [string, ListVersion[]] => [
    key,
    versions.map(({ text, when, decidable }) => ({
      when,
      decidable,
      sounds: text?.split(MARK).slice(1) ?? [],
    })),
  ]);
  return { lists: new Map(lists), warnings: [...warnings] };
}
