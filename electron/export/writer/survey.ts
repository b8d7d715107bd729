import { existsSync, lstatSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '../../../shared/refusal.ts';
import { fold, foldersOf, plannedSpelling, RECORD_NAME } from './mod-paths.ts';
import { indexRecord, readRecord, type ModRecord } from './mod-record.ts';

/** More than this, with no record, is a game folder or someone's Documents. */
const MAX_UNRELATED = 200;

/** What is in a mod folder now. */
export interface Survey {
  record: ModRecord | null;
  /** The recorded files that are still there, edited or not. */
  ours: ModRecord;
  /** Everything else, each folder before what it holds. */
  foreign: Map<string, Dirent>;
  /** What lies in or is a planned folder under another letter case. */
  misspelt: Set<string>;
}

/** Never follows a link. */
export function* entriesOf(folder: string, prefix = ''): Generator<[string, Dirent]> {
  for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    yield [path, entry];
    if (entry.isDirectory()) yield* entriesOf(folder, `${path}/`);
  }
}

function refuseClashes(
  folder: string,
  { foreign }: Survey,
  planned: string[],
  movable: Set<string>,
): void {
  const files = new Set(planned.map(fold));
  const folders = new Set([...files].flatMap(foldersOf));
  for (const [path, entry] of foreign) {
    const folded = fold(path);
    if (entry.isFile() && movable.has(folded)) continue;
    const takesFile = [...foldersOf(folded), folded].some((part) => files.has(part));
    if (takesFile || (folders.has(folded) && !entry.isDirectory())) {
      throw new Refusal(
        `${join(folder, path)} is in the way of the mod, and Cuebooth did not write it. ` +
          'Move it away, or export to another folder.',
      );
    }
  }
}

/**
 * Refuses a folder in which the planned paths cannot be written without harm. A file at one of the
 * `movable` paths, which are folded, is not in the way.
 */
export function surveyFolder(folder: string, planned: string[], movable: Set<string>): Survey {
  const record = readRecord(folder);
  const survey: Survey = { record, ours: new Map(), foreign: new Map(), misspelt: new Set() };
  const recorded = indexRecord(record);
  const spell = plannedSpelling(planned);
  if (!record && lstatSync(join(folder, RECORD_NAME), { throwIfNoEntry: false })) {
    throw new Refusal(
      `${join(folder, RECORD_NAME)} is damaged or from a newer Cuebooth, so there is no telling ` +
        'which files are safe to replace. Export to a new folder.',
    );
  }
  for (const [path, entry] of existsSync(folder) ? entriesOf(folder) : []) {
    if (path === RECORD_NAME) continue;
    const whole = entry.isDirectory() ? `${path}/` : path;
    if (spell(whole) !== whole) survey.misspelt.add(path);
    const written = entry.isFile() && recorded.entryOf(path);
    if (written) survey.ours.set(path, written);
    else if (!(entry.isDirectory() && recorded.hasFolder(path))) survey.foreign.set(path, entry);
    if (!record && survey.foreign.size > MAX_UNRELATED) {
      throw new Refusal(
        `${folder} holds hundreds of files and is not a mod that Cuebooth exported. ` +
          'Choose a new or empty folder for the mod, such as one inside it.',
      );
    }
  }
  refuseClashes(folder, survey, planned, movable);
  return survey;
}
