import { baseName } from '../../disk.ts';
import type { StringTable } from './string-table.ts';

/** The folders in which every file is an asset of one kind. */
export const assetFolders = {
  dialogue: 'Characters/Dialogue',
  events: 'Data/Events',
  festival: 'Data/Festivals',
  schedule: 'Characters/schedules',
  scheduleText: 'Strings/schedules',
} as const;
export type FolderKind = keyof typeof assetFolders;

/** The game's other tables that hold speech. */
const SINGLE_ASSETS = [
  'Data/EngagementDialogue',
  'Data/ExtraDialogue',
  'Data/NPCGiftTastes',
  'Strings/1_6_Strings',
  'Strings/animationDescriptions',
  'Strings/Characters',
  'Strings/Locations',
  'Strings/MovieReactions',
  'Strings/StringsFromCSFiles',
];

export interface AssetName {
  kind: FolderKind | 'other';
  /** The last part of the path: `Pierre`, `Town`. */
  name: string;
  /** Spelled as the game spells it, with `/`. */
  path: string;
}

/** One table of the game's content, whatever file it came from. */
export interface Asset extends AssetName {
  table: StringTable;
  file: string;
  /** The content folder that holds it. Null for a loose file, which may be part of an asset. */
  root: string | null;
}

export function assetPath({ kind, name }: { kind: FolderKind; name: string }): string {
  return `${assetFolders[kind]}/${name}`;
}

/** Asset names ignore letter case and the direction and number of slashes. */
export function foldAsset(asset: string): string {
  return asset.replace(/[\\/]+/g, '/').toLowerCase();
}

/** Equal for all the spellings of one entry. Its key is case-sensitive. */
export function foldEntry(asset: string, key: string): string {
  return `${foldAsset(asset)}:${key}`;
}

export function nameAsset(written: string): AssetName {
  const parts = written.split(/[\\/]+/);
  const folder = parts.slice(0, -1).join('/').toLowerCase();
  const kinds = Object.keys(assetFolders) as FolderKind[];
  const kind = kinds.find((each) => assetFolders[each].toLowerCase() === folder);
  const stem = parts.at(-1) ?? '';
  if (kind) {
    const name =
      kind === 'events' ? stem : kind === 'festival' ? stem.toLowerCase() : dialogueAssetName(stem);
    return { kind, name, path: assetPath({ kind, name }) };
  }
  const path =
    SINGLE_ASSETS.find((known) => foldAsset(known) === foldAsset(written)) ?? parts.join('/');
  return { kind: 'other', name: baseName(path), path };
}

/** Whether the game's own asset of this name has lines. Schedules only point at them. */
export function holdsSpeech({ kind, name, path }: AssetName): boolean {
  if (kind === 'other') return SINGLE_ASSETS.includes(path);
  return kind !== 'schedule' && name !== 'festivaldates';
}

/** The asset that a file outside the content folders is, where its name alone says so. */
export function assetNamedLike(stem: string): AssetName | null {
  const path = SINGLE_ASSETS.find((known) => foldAsset(baseName(known)) === foldAsset(stem));
  if (path) return nameAsset(path);
  return /^(?:spring|summer|fall|winter)\d+$/i.test(stem)
    ? nameAsset(`${assetFolders.festival}/${stem}`)
    : null;
}

/** The key under which the game loads an entry. */
export function translationKey(path: string, entry: string): string {
  return `${path.replaceAll('/', '\\')}:${entry}`;
}

/** The asset and entry that such a key names. Null if it is not one. */
export function partsOfKey(key: string): [asset: string, entry: string] | null {
  const [, asset, entry] = /^([^:]+):(.+)$/s.exec(key) ?? [];
  return asset === undefined || entry === undefined ? null : [asset, entry];
}

const VILLAGERS = `Abigail Alex Caroline Clint Demetrius Dwarf Elliott Emily Evelyn George Gil Gus
  Haley Harvey Jas Jodi Kent Krobus Leah Leo LeoMainland Lewis Linus Marnie Maru Pam Penny Pierre
  Robin Sam Sandy Sebastian Shane Vincent Willy Wizard`.split(/\s+/);

/** File names may be in any letter case, but Vox Box compares keys exactly. */
function dialogueAssetName(fileStem: string): string {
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

/** The villager whom a part of a key names: `Robin` for `Phone_Robin_Open`. */
export function villagerIn(key: string): string | null {
  const words = key.toLowerCase().split(/[^a-z]+/);
  return (
    words.flatMap((word) => VILLAGERS.find((name) => name.toLowerCase() === word) ?? [])[0] ?? null
  );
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
export function kindOfTable(table: StringTable): 'dialogue' | 'events' | null {
  const entries = [...table];
  if (entries.some(([, text]) => startsAnEvent(text) || /\/\s*speak \S+ "/.test(text))) {
    return 'events';
  }
  const isDialogue = ([key, text]: [string, string]): boolean =>
    isDailyKey(key) || VILLAGERS.includes(key) || /#\$[be]#|\$[hsula\d]$/.test(text);
  return entries.some(isDialogue) ? 'dialogue' : null;
}
