import { rowsOf } from '../../../text/rows.ts';
import { parentOf, type Disk } from '../../disk.ts';
import { textIn } from '../mod-text.ts';
import { iniValue } from './memoria-ini.ts';
import { type SoundFile } from './sound-files.ts';

/** A file for a line. `isExact` is false for a name that today's Memoria never asks for. */
export type Candidate = SoundFile & { isExact: boolean };

/** Gives the function that sorts a line's files, so that the one the game plays comes first. */
export function playOrderIn(disk: Disk, mod: string): (a: Candidate, b: Candidate) => number {
  const priorityIn = (folder: string): string | null =>
    iniValue(textIn(disk, folder, 'Memoria.ini'), 'Audio', 'PriorityToOGG');
  // An installed mod lies beside the game's own settings.
  const oggFirst = (priorityIn(mod) ?? priorityIn(parentOf(mod))) === '1';
  const list = textIn(disk, mod, 'ModFileList.txt');
  const listed = new Set<string>();
  for (const row of rowsOf(list)) if (row.trim() !== '') listed.add(row.trim().toLowerCase());
  const isListed = (file: string): boolean =>
    listed.size === 0 ||
    listed.has(file.slice(file.indexOf('/', mod.length + 1) + 1).toLowerCase());
  const rank = ({ file, isExact, isSought, isAkb, isStreaming }: Candidate): number =>
    [isExact, isSought && isListed(file), isAkb !== oggFirst, isStreaming].reduce(
      (sum, merit) => sum * 2 + Number(merit),
      0,
    );
  return (a, b) => rank(b) - rank(a);
}
