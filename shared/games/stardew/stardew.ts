import { itemsOfParts } from '../game-part.ts';
import type { Game } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { languages } from './languages.ts';
import { lookupOf } from './lookup.ts';
import { importItemTypes } from './import-items.ts';
import { stardewInstall } from './install/install.ts';
import { smapiLog } from './log/log.ts';
import { manifestItemTypes } from './pack/manifest-items.ts';
import { planPack } from './pack/plan-pack.ts';
import { readScript } from './read-script.ts';
import { slotChoiceType } from './slots/slot-choice.ts';
import { BLIP_BRANCH } from './voices/blips.ts';
import { voices } from './voices/voices.ts';

export const stardew: Game<StardewAddress> = {
  id: 'stardew',
  title: 'Stardew Valley',
  languages,
  scriptHelp: [
    'Choose the folder where Stardew Valley is installed. In Steam, right-click the game, then Manage, Browse local files. Nothing needs unpacking.',
    "To voice a mod's characters, import its folder from Mods, alone or after the game.",
  ],
  installHelp: [
    'Install SMAPI 4.4 or later, Content Patcher 2.9 or later, and Vox Box.',
    "Install the mod from here, or copy the exported folder into the game's Mods folder.",
    'Start the game through SMAPI, in the language of this project.',
    'Keep "Dialogue Typing Sound" on in the game\'s options. Vox Box plays nothing without it.',
  ],
  exampleId: 'Pierre:fall_Mon',
  readScript,
  momentOf: ({ origin, entry, address: { key, index } }) =>
    key === null ? null : [origin, entry, key, index],
  isBlip: (id) => id.startsWith(`${BLIP_BRANCH}/`),
  ...itemsOfParts([
    { itemTypes: [...importItemTypes, slotChoiceType, ...manifestItemTypes] },
    voices,
  ]),
  install: stardewInstall,
  log: smapiLog,
  lookupOf,
  planMod: planPack,
};
