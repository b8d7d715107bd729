import { itemsOfParts } from '../game-part.ts';
import type { Game } from '../game.ts';
import { voiceFile, type Ff9Address } from './address.ts';
import { readScript } from './import/read-script.ts';
import { languages } from './languages.ts';
import { memoriaLog } from './log/log.ts';
import { planMod } from './mod/plan-mod.ts';
import { PARTS } from './parts.ts';

export const ff9: Game<Ff9Address> = {
  id: 'ff9',
  title: 'Final Fantasy IX',
  languages,
  scriptHelp: [
    'Install Memoria in the game, and switch off any text mods in its launcher.',
    'Open Memoria.ini in the game folder. Under [Export], set Enabled = 1 and Text = 1.',
    'Start the game. It writes the script and closes. Then set Enabled back to 0.',
    'Choose the folder StreamingAssets/Text in the game folder. To voice a fan translation, choose that mod’s folder instead.',
  ],
  installHelp: [
    'Put the mod’s folder in the game folder, beside FF9_Launcher.exe.',
    'Open the launcher’s Mod Manager and tick the mod.',
    'Play in the project’s language.',
    'To update the mod, replace its whole folder: the game keeps .akb.bytes copies of old takes there and plays those first.',
  ],
  exampleId: '290/353',
  readScript,
  log: memoriaLog,
  ...itemsOfParts(PARTS),
  lookupOf: (address, language) => ({ file: voiceFile(address, language) }),
  planMod,
};
