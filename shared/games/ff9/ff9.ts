import { itemsOfParts } from '../game-part.ts';
import type { Game } from '../game.ts';
import { voiceFile, type Ff9Address } from './address.ts';
import { movieSlots } from './cinematics/cinematics.ts';
import { readScript } from './import/read-script.ts';
import { ff9Install } from './install/install.ts';
import { languages } from './languages.ts';
import { memoriaLog } from './log/log.ts';
import { memoriaPackaging } from './mod/packaging.ts';
import { planMod } from './mod/plan-mod.ts';
import { momentOf } from './moment.ts';
import { PARTS } from './parts.ts';

export const ff9: Game<Ff9Address> = {
  id: 'ff9',
  title: 'Final Fantasy IX',
  languages,
  scriptHelp: [
    'Install Memoria in the game, and set the game to the language that you will record.',
    'Open Memoria.ini in the game folder. Under [Export], set Enabled = 1 and Translation = 1. To save time, set Graphics and Audio there to 0.',
    'Start the game. It writes the whole script, battles included, and closes. Then set Enabled back to 0.',
    'Choose the game folder. Text mods that are switched on are read too. You can also choose one mod’s folder, or a Hades Workshop text file.',
  ],
  installHelp: [
    'Export or install the mod into the game folder, so that its folder lies beside FF9_Launcher.exe.',
    'Open the launcher’s Mod Manager and tick the mod.',
    'Play in the project’s language.',
    'To hear a retake, export or install again, then restart the game. If you copy the mod by hand, delete the old folder first: the game keeps copies of old takes in it.',
  ],
  exampleId: '290/353',
  readScript,
  momentOf,
  install: ff9Install,
  log: memoriaLog,
  ...itemsOfParts(PARTS),
  lookupOf: (address, language) => ({ file: voiceFile(address, language) }),
  planMod,
  packaging: memoriaPackaging,
  attachments: movieSlots,
};
