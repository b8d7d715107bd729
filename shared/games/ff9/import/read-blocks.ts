import { checkLimit } from '../../allowance.ts';
import { baseName, parentOf } from '../../disk.ts';
import type { ScriptRequest } from '../../game.ts';
import { limits } from '../limits.ts';
import { stackBlocks } from './block-stack.ts';
import { ExportFolder } from './export-folder.ts';
import { readGeneral } from './general.ts';
import { EXPORT_AGAIN } from './how-to-export.ts';
import { listing } from './listing.ts';
import { mesFolders } from './mes-folders.ts';
import { readMes } from './mes.ts';
import type { Reading } from './reading.ts';
import type { ScriptFile } from './script-files.ts';
import type { TextBlock } from './text-block.ts';
import { readWorkshop } from './workshop/read-workshop.ts';

/** A fragment that another mod's file of the same name replaced does not count as unused. */
function unusedFragments(reading: Reading, files: readonly ScriptFile[]): string[] {
  const paths = files.filter(({ kind }) => kind === 'fragment').map(({ path }) => path);
  const nameOf = (path: string): string => baseName(path).toLowerCase();
  const used = new Set(paths.filter((path) => reading.hasRead(path)).map(nameOf));
  return paths.filter((path) => !used.has(nameOf(path)));
}

function warnOfUnread(reading: Reading, paths: readonly string[]): void {
  const unread = paths.filter((path) => !reading.hasError(path));
  if (unread[0] === undefined) return;
  reading.warn(
    parentOf(unread[0]),
    `No text was found in ${listing(unread.map(baseName))}. A zone or battle is a .mes file named by its number, such as 290.mes, or a file from the Field folder of an export.`,
  );
}

function reportUnnumbered(reading: Reading, files: readonly ScriptFile[]): void {
  for (const { path } of files.filter(({ kind }) => kind === 'unnumbered')) {
    reading.error(
      path,
      `${baseName(path)} has no battle numbers, so its lines cannot be voiced. ${EXPORT_AGAIN}`,
    );
  }
}

/** The messages of every zone and battle in `files`, whatever their format. */
export function readBlocks(
  reading: Reading,
  files: readonly ScriptFile[],
  progress: ScriptRequest['progress'],
): TextBlock[] {
  const folders = mesFolders(reading, files);
  const exportFolders = new Map<string, ExportFolder>();

  function readNumbered({ path, stock }: ScriptFile, kind: 'field' | 'battle'): TextBlock | null {
    // The game's own text has no fragments, so an export of it neither lends nor borrows any.
    const lenders = [...folders].filter(([, other]) => other.holds === kind && !other.stock);
    const id = { kind, number: parseInt(baseName(path)) };
    return readMes(reading, path, id, stock ? [] : lenders.map(([folder]) => folder));
  }

  function readExport(path: string): TextBlock | null {
    const folder = exportFolders.get(parentOf(path)) ?? new ExportFolder(reading, parentOf(path));
    exportFolders.set(parentOf(path), folder);
    return folder.read(path);
  }

  /** Null if the file should have held text and did not. */
  function read(file: ScriptFile): TextBlock | TextBlock[] | null {
    if (file.kind === 'workshop') return readWorkshop(reading, file.path);
    if (file.kind === 'general') return readGeneral(reading, file.path);
    if (file.kind === 'export') return readExport(file.path);
    const holds = folders.get(parentOf(file.path))?.holds;
    return file.kind === 'mes' && holds ? readNumbered(file, holds) : [];
  }

  const empty: string[] = [];
  const layers = files.flatMap((file, done) => {
    progress(done, files.length, baseName(file.path));
    const blocks = read(file);
    if (!blocks) empty.push(file.path);
    return [blocks ?? []].flat().map((block) => {
      checkLimit(file.path, block.messages.size, limits.blockLines, 'messages in a zone or battle');
      return { file, block };
    });
  });

  const settled = files.filter(({ path }) => folders.get(parentOf(path))?.holds);
  warnOfUnread(reading, [...empty, ...unusedFragments(reading, settled)]);
  reportUnnumbered(reading, files);
  return stackBlocks(reading, layers);
}
