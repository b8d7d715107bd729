import { nameAsset } from '../content/asset.ts';
import { isAmong } from './token-syntax.ts';

const FOLDERS = [
  'Characters/Dialogue',
  'Characters/schedules',
  'Data/Events',
  'Data/Festivals',
  'Strings/schedules',
  'Strings',
];
const TABLES = `Data/ExtraDialogue Data/EngagementDialogue Data/NPCGiftTastes
  Data/animationDescriptions Strings/animationDescriptions Strings/StringsFromCSFiles
  Strings/Characters Strings/1_6_Strings Strings/Events Strings/Locations Strings/NPCNames
  Strings/MovieReactions Strings/Quests Strings/SimpleNonVillagerDialogues Strings/SpeechBubbles
  Strings/StringsFromMaps Strings/SpecialOrderStrings Strings/UI`.split(/\s+/);

const LOCATIONS = `AbandonedJojaMart AnimalShop ArchaeologyHouse Backwoods BathHouse_Pool Beach
  BoatTunnel BusStop CommunityCenter DesertFestival ElliottHouse Farm FarmHouse FishShop Forest
  HaleyHouse HarveyRoom Hospital IslandFarmHouse IslandHut IslandNorth IslandSouth IslandWest
  JoshHouse LeahHouse ManorHouse Mine Mountain QiNutRoom Railroad Saloon SamHouse SandyHouse
  ScienceHouse SebastianRoom SeedShop Sewer Sunroom Temp Tent Town Trailer Trailer_Big
  WizardHouse Woods`.split(/\s+/);

/** `script` is known to be a table of strings; `custom` is one if what the pack writes is text. */
export type AssetRole = 'script' | 'cast' | 'custom';

const folderOf = (asset: string): string | undefined =>
  FOLDERS.find((folder) => asset.toLowerCase().startsWith(`${folder.toLowerCase()}/`));

const tableOf = (asset: string): string | undefined =>
  TABLES.find((table) => table.toLowerCase() === asset.toLowerCase());

/** Null for what cannot hold dialogue. */
export function roleOf(asset: string): AssetRole | null {
  if (/^Strings\/credits$/i.test(asset)) return null;
  if (folderOf(asset) ?? tableOf(asset)) return 'script';
  if (/^Data\/(?:Characters|NPCDispositions)$/i.test(asset)) return 'cast';
  return /^(?:Maps|Portraits|TileSheets|LooseSprites|Data\/(?:mail|Quests|TV))(?:\/|$)/i.test(asset)
    ? null
    : 'custom';
}

/** Whatever else is under Data holds no dialogue, unless a pack loads it itself. */
export function isGameData(asset: string): boolean {
  return /^Data\//i.test(asset) && roleOf(asset) !== 'script';
}

/** A target as the game names the asset, and the language that the target is limited to. */
export function parseTarget(target: string): { asset: string; locale: string | null } {
  const path = target
    .split(/[\\/]/)
    .map((name) => name.trim())
    .filter((name) => name !== '')
    .join('/');
  const [, asset = '', locale = null] =
    /^(.*?)(?:\.([a-z]{2}-[a-z]{2}))?(?:\.xnb)?$/is.exec(path) ?? [];
  return { asset, locale };
}

/** `cast` has the internal names of the pack's characters, by their lower case. */
export function spellAsset(asset: string, cast: ReadonlyMap<string, string>): string {
  const folder = folderOf(asset);
  const table = tableOf(asset);
  if (table !== undefined || folder === undefined) return table ?? asset;
  const name = asset.slice(folder.length + 1);
  if (folder === 'Data/Festivals' && /^(?:spring|summer|fall|winter)\d+$/i.test(name))
    return `${folder}/${name.toLowerCase()}`;
  if (folder === 'Data/Events')
    return `${folder}/${LOCATIONS.find((known) => isAmong(known, [name])) ?? name}`;
  if (!/Dialogue|schedules/.test(folder)) return `${folder}/${name}`;
  const exact = (npc: string): string =>
    cast.get(npc.toLowerCase()) ?? nameAsset(`${folder}/${npc}`).name;
  const spouse = /^MarriageDialogue(.*?)(Roommate)?$/is.exec(name);
  return spouse
    ? `${folder}/MarriageDialogue${exact(spouse[1] ?? '')}${spouse[2] ? 'Roommate' : ''}`
    : `${folder}/${exact(name)}`;
}

/** False for entries that only move characters or list items, whose faults cost no line. */
export function mayHoldSpeech(asset: string, key: string, texts: (string | null)[]): boolean {
  const isScript =
    /^Data\/Events\//i.test(asset) ||
    (/^Data\/Festivals\//i.test(asset) && /^set-up|additionalCharacters|^shop$/i.test(key));
  if (isScript) return texts.some((text) => /speak|dialogue/i.test(text ?? ''));
  return !/^(?:Characters\/schedules\/|Data\/NPCGiftTastes$)/i.test(asset);
}
