import { Refusal } from '../../../refusal.ts';
import type { GameLog } from '../../log.ts';
import type { Ff9Address } from '../address.ts';
import { findingsOf } from './findings.ts';
import { GameFolder } from './game-folder.ts';
import { silences } from './misses.ts';
import { parseLog } from './parse-log.ts';

export const memoriaLog: GameLog<Ff9Address> = {
  fileName: 'Memoria.log',
  folderName: 'game folder',
  help: [
    'Export the mod and install it in the game.',
    'Choose the game folder here: the one with FF9_Launcher.exe and Memoria.log.',
    'Play. Each line that the game finds no voice for appears here, ready to record.',
  ],
  listsLines: true,
  read(request) {
    const { text, file, language } = request;
    const log = parseLog(text);
    // The game empties its log at every launch.
    const isFresh = text.trim() === '' && /\.log$/i.test(file);
    if (!log.isLog && !isFresh) {
      throw new Refusal(
        `${file} is not a Memoria log. Choose Memoria.log in the game folder, beside FF9_Launcher.exe.`,
      );
    }
    const folder = new GameFolder(request, log.mods);
    const ours = log.lookups.filter((lookup) => lookup.language === language.code);
    return {
      findings: findingsOf(log, folder, language),
      misses: silences(ours, request).map((silence) => ({
        ...silence,
        whyAbsent: () => folder.whyAbsent(silence.file),
      })),
    };
  },
};
