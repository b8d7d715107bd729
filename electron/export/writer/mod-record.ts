import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { fold, foldersOf, foldFolders, RECORD_NAME } from './mod-paths.ts';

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
export type ModRecord = Map<string, RecordEntry>;
type RecordEntry = z.infer<typeof entrySchema>;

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

interface RecordIndex {
  entryOf(path: string): RecordEntry | undefined;
  hasFolder(path: string): boolean;
}

/** Knows our files and folders even after a folder's letter case has changed on the disk. */
export function indexRecord(record: ModRecord | null): RecordIndex {
  const entries = new Map([...(record ?? [])].map(([path, entry]) => [foldFolders(path), entry]));
  const folders = new Set([...entries.keys()].flatMap(foldersOf));
  return {
    entryOf: (path) => entries.get(foldFolders(path)),
    hasFolder: (path) => folders.has(fold(path)),
  };
}
