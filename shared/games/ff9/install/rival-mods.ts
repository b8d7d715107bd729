import { count } from '../../../text/count.ts';
import { baseName, findPath } from '../../disk.ts';
import type { InstallSite } from '../../install.ts';
import { foldPath } from '../barks/paths.ts';
import { textIn } from '../mod-text.ts';
import { sameName } from '../variants/variant.ts';
import { iniList, iniValue } from './memoria-ini.ts';
import { voiceFilesIn, type SoundFile } from './sound-files.ts';

/**
 * Names the active mods whose voices are played in place of this one's. An AKB in any mod beats
 * an Ogg, so even a mod further down can, such as the one that the project adopted.
 */
export function rivalWarnings({ disk, gameFolder, modFolder }: InstallSite): string[] {
  const ini = textIn(disk, gameFolder, 'Memoria.ini');
  const active = iniList(iniValue(ini, 'Mod', 'FolderNames'));
  const ourPlace = active.findIndex((name) => sameName(name, baseName(modFolder)));
  const oggFirst = iniValue(ini, 'Audio', 'PriorityToOGG') === '1';
  const isFavoured = ({ isAkb }: SoundFile): boolean => isAkb !== oggFirst;
  const ours = Map.groupBy(voiceFilesIn(disk, modFolder), ({ name }) => foldPath(name));
  return active.flatMap((mod, place) => {
    const folder = place === ourPlace ? null : findPath(disk, gameFolder, mod);
    if (folder === null) return [];
    const winners = voiceFilesIn(disk, folder).filter((theirs) => {
      const own = theirs.isSought && ours.get(foldPath(theirs.name));
      if (!own) return false;
      return isFavoured(theirs) === own.some(isFavoured) ? place < ourPlace : isFavoured(theirs);
    });
    const lines = new Set(winners.map(({ name }) => foldPath(name))).size;
    if (lines === 0) return [];
    return `The game will play ${count(lines, 'line')} from the mod “${mod}” in place of yours. Untick that mod in the launcher’s Mod Manager.`;
  });
}
