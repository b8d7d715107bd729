import { baseName, parentOf } from '../../disk.ts';
import type { ScriptRequest } from '../../game.ts';
import { isStockZone } from '../zones.ts';
import { ExportFolder } from './export-folder.ts';
import { listing } from './listing.ts';
import { readMes } from './mes.ts';
import type { Reading } from './reading.ts';
import type { ScriptFile } from './script-files.ts';
import { stackZones } from './zone-stack.ts';
import type { ZoneText } from './zone-text.ts';

/** Battle files are numbered too, and outside the game's folders only the numbers give them away. */
function warnOfStrangeZones(reading: Reading, files: readonly ScriptFile[]): void {
  const strange = files
    .filter(({ kind, path }) => kind === 'mes' && !/^field$/i.test(baseName(parentOf(path))))
    .map(({ path }) => path)
    .filter((path) => !isStockZone(parseInt(baseName(path))));
  if (strange[0] === undefined) return;
  reading.warn(
    parentOf(strange[0]),
    `The game has no zone for ${listing(strange.map(baseName))}. That is fine for zones that a mod adds. If this folder holds battle text, its lines will not play: import the Field folder instead.`,
  );
}

/** A fragment that another mod's file of the same name replaced does not count as unused. */
function unusedFragments(reading: Reading, files: readonly ScriptFile[]): string[] {
  const paths = files.filter(({ kind }) => kind === 'fragment').map(({ path }) => path);
  const nameOf = (path: string): string => baseName(path).toLowerCase();
  const used = new Set(paths.filter((path) => reading.hasRead(path)).map(nameOf));
  return paths.filter((path) => !used.has(nameOf(path)));
}

function warnOfUnread(reading: Reading, paths: readonly string[]): void {
  const errors = reading.problems.filter(({ severity }) => severity === 'error');
  const explained = new Set(errors.map(({ file }) => file));
  const unread = paths.filter((path) => !explained.has(path));
  if (unread[0] === undefined) return;
  reading.warn(
    parentOf(unread[0]),
    `No zone was found in ${listing(unread.map(baseName))}. A zone is a .mes file named by its number, such as 290.mes, or a file from the Field folder of an export.`,
  );
}

/** The messages of every zone in `files`, whatever their format. */
export function readZones(
  reading: Reading,
  files: readonly ScriptFile[],
  progress: ScriptRequest['progress'],
): Map<number, ZoneText> {
  const mesFiles = files.filter(({ kind }) => kind === 'mes' || kind === 'fragment');
  const mesFolders = [...new Set(mesFiles.map(({ path }) => parentOf(path)).reverse())];
  const exportFolders = new Map<string, ExportFolder>();

  function read({ kind, path }: ScriptFile): ZoneText | null {
    if (kind === 'mes') return readMes(reading, path, parseInt(baseName(path)), mesFolders);
    const folder = exportFolders.get(parentOf(path)) ?? new ExportFolder(reading, parentOf(path));
    exportFolders.set(parentOf(path), folder);
    return folder.read(path);
  }

  const zoneFiles = files.filter(({ kind }) => kind === 'mes' || kind === 'export');
  const empty: string[] = [];
  const layers = zoneFiles.flatMap((file, done) => {
    progress(done, zoneFiles.length, baseName(file.path));
    const text = read(file);
    if (!text) empty.push(file.path);
    return text ? [{ file, text }] : [];
  });

  warnOfUnread(reading, [...empty, ...unusedFragments(reading, files)]);
  warnOfStrangeZones(reading, files);
  return stackZones(reading, layers);
}
