import { Refusal } from '../../../refusal.ts';
import type { GameLog } from '../../log.ts';
import type { StardewAddress } from '../address.ts';
import { findingsOf } from './findings.ts';
import { parseLog } from './parse-log.ts';

const WHERE =
  'On Windows that is %APPDATA%\\StardewValley\\ErrorLogs, and elsewhere ~/.config/StardewValley/ErrorLogs.';

export const smapiLog: GameLog<StardewAddress> = {
  fileName: 'SMAPI-latest.txt',
  folderName: 'ErrorLogs folder',
  help: [
    'Install the mod, and start the game through SMAPI.',
    `Choose SMAPI’s ErrorLogs folder here. ${WHERE}`,
    'See whether Vox Box and the pack loaded, and what failed.',
  ],
  listsLines: false,
  read({ text, file, details, language }) {
    const log = parseLog(text);
    // SMAPI empties its log at every launch.
    const isFresh = text.trim() === '' && /SMAPI[^/]*\.txt$/i.test(file);
    if (log.messages.length === 0 && !isFresh) {
      throw new Refusal(
        `${file} is not a SMAPI log. Choose SMAPI-latest.txt in the ErrorLogs folder. ${WHERE}`,
      );
    }
    return { findings: findingsOf(log, details, language), misses: [] };
  },
};
