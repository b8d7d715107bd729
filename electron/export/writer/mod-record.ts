import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { foldersOf, RECORD_NAME } from './mod-paths.ts';

const entrySchema = z.object({
  /** SHA-256 of the file as it was written. */
  hash: z.string(),
  /** Stands for everything that the file was made from. */
  recipe: z.string(),
  /** LU by which a clip stays below its level, so that a later export still warns of it. */
  shortfall: z.number().optional(),
});
const recordSchema = z.object({
  cuebooth: z.literal(1),
  files: z.array(z.tuple([z.string(), entrySchema])),
});

/**
 * What Cuebooth wrote in a mod folder, by path. Anyone can edit it, so its paths are never opened:
 * they only answer whether a file that was found in the folder is ours.
 */
export type ModRecord = Map<string, z.infer<typeof entrySchema>>;

/** Null if there is none that can be read. */
export function readRecord(folder: string): ModRecord | null {
  const path = join(folder, RECORD_NAME);
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return null;
  const text = new TextDecoder().decode(readFileSync(path));
  try {
    return new Map(recordSchema.parse(JSON.parse(text)).files);
  } catch {
    return null;
  }
}

export function recordText(record: ModRecord): string {
  const lines = [...record].map((entry) => JSON.stringify(entry)).sort();
  return `{"cuebooth":1,"files":[\n${lines.join(',\n')}\n]}\n`;
}

export function recordedFolders(record: ModRecord): Set<string> {
  return new Set([...record.keys()].flatMap(foldersOf));
}
