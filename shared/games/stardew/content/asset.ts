import type { StringTable } from './string-table.ts';

export const assetFolders = { dialogue: 'Characters/Dialogue', events: 'Data/Events' } as const;
export type AssetKind = keyof typeof assetFolders;

/** One table of the game's content, whatever file it came from. */
export interface Asset {
  kind: AssetKind;
  /** The last part of the asset's name, spelled as the game spells it: `Pierre`, `Town`. */
  name: string;
  table: StringTable;
  file: string;
  /** The content folder that holds it. Null for a loose file, which may be part of an asset. */
  root: string | null;
}

export function assetPath({ kind, name }: Pick<Asset, 'kind' | 'name'>): string {
  return `${assetFolders[kind]}/${name}`;
}

const VILLAGERS = `Abigail Alex Caroline Clint Demetrius Dwarf Elliott Emily Evelyn George Gil Gus
  Haley Harvey Jas Jodi Kent Krobus Leah Leo LeoMainland Lewis Linus Marnie Maru Pam Penny Pierre
  Robin Sam Sandy Sebastian Shane Vincent Willy Wizard`.split(/\s+/);

/** File names may be in any letter case, but Vox Box compares keys exactly. */
export function dialogueAssetName(fileStem: string): string {
  if (/^rainy$/i.test(fileStem)) return 'rainy';
  const name = fileStem.replace(/^MarriageDialogue/i, '');
  const villager = VILLAGERS.find((known) => known.toLowerCase() === name.toLowerCase());
  return (name === fileStem ? '' : 'MarriageDialogue') + (villager ?? name);
}

/** The asset in Characters/Dialogue that holds the replies of whoever says this entry. */
export function ownerOf(assetName: string, entry: string): string | null {
  if (assetName === 'rainy') return entry;
  return assetName.replace(/^MarriageDialogue(.*?)(?:Roommate)?$/, '$1') || null;
}

/** Leo has three internal names, and one actor. */
export function characterName(internalName: string): string {
  return internalName === 'LeoMainland' || internalName === 'ParrotBoy' ? 'Leo' : internalName;
}

/** Keys that the game picks by the calendar, with nothing in the script pointing at them. */
export function isDailyKey(key: string): boolean {
  return /^(?:Introduction|(?:(?:spring|summer|fall|winter)_)?(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|\d\d?)\d{0,2}(?:_[12*])?(?:_inlaw_\w+)?)$/.test(
    key,
  );
}

/** An event begins with its music and its camera position. A fork has neither. */
export function startsAnEvent(script: string): boolean {
  return /^[^/]*\/\s*(?:-?\d+ +-?\d+|follow)[^/]*\//.test(script);
}

/** What a file outside any content folder holds, judged by its entries. */
export function kindOfTable(table: StringTable): AssetKind | null {
  const entries = [...table];
  if (entries.some(([, text]) => startsAnEvent(text) || /\/\s*speak \S+ "/.test(text))) {
    return 'events';
  }
  const isDialogue = ([key, text]: [string, string]): boolean =>
    isDailyKey(key) || VILLAGERS.includes(key) || /#\$[be]#|\$[hsula\d]$/.test(text);
  return entries.some(isDialogue) ? 'dialogue' : null;
}
