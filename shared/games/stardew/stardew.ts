import { itemsOfParts } from '../game-part.ts';
import type { Game } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { languages } from './languages.ts';
import { planPack } from './pack/plan-pack.ts';
import { readScript } from './read-script.ts';
import { voices } from './voices/voices.ts';

export const stardew: Game<StardewAddress> = {
  id: 'stardew',
  title: 'Stardew Valley',
  languages,
  scriptHelp: [
    'Install SMAPI, the mod loader, from smapi.io.',
    'Download StardewXnbHack, put it in the game folder and run it.',
    'Choose the folder "Content (unpacked)" that it makes there, or one file from Characters/Dialogue or Data/Events inside it.',
  ],
  installHelp: [
    'Install SMAPI 4.4 or later, Content Patcher 2.9 or later, and Vox Box.',
    "Copy the exported folder into the game's Mods folder.",
    'Start the game through SMAPI, in the language of this project.',
    'Keep "Dialogue Typing Sound" on in the game\'s options. Vox Box plays nothing without it.',
  ],
  exampleId: 'Pierre:fall_Mon',
  readScript,
  ...itemsOfParts([voices]),
  lookupOf: ({ key, index, variant }) => ({ key, index, variant }),
  planMod: planPack,
};
