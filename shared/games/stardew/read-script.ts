import { Refusal } from '../../refusal.ts';
import type { Coverage, ImportProblem, Script, ScriptRequest } from '../game.ts';
import { item, itemsOf, type Item } from '../items.ts';
import { ScriptParts } from '../script-parts.ts';
import type { StardewAddress } from './address.ts';
import { foldAsset, type Asset } from './content/asset.ts';
import { chooseFiles } from './content/choose-files.ts';
import { Library } from './content/library.ts';
import { readAssets } from './content/read-assets.ts';
import { openShelf } from './content/shelf.ts';
import { contentFolderType, footprintType } from './import-items.ts';
import { entriesToRead, spokenPlaces } from './mods/entries-to-read.ts';
import { recordPack, type LineTrace } from './mods/footprints.ts';
import { contentAround, readPacks } from './mods/read-packs.ts';
import { entryName } from './origins.ts';
import { ScriptDraft } from './script-draft.ts';
import { addRivals, markRivals } from './slots/mark-rivals.ts';
import { speechesOf, surveySources } from './sources/speeches.ts';

const MAX_REASONS = 5;
const ENTRIES_PER_STEP = 500;
const CONTENT = 'game';

function nothingFound({ paths, language }: ScriptRequest, problems: ImportProblem[]): Refusal {
  // A broken file is the cause, and the warnings are often only what follows from it.
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const reasons = errorsFirst
    .slice(0, MAX_REASONS)
    .map(({ file, message }) => `${file}: ${message}`);
  const advice =
    'Choose the folder where the game is installed, or that of a Content Patcher pack with dialogue.';
  const summary = `No Stardew Valley script in ${language.name} was found in ${paths.join(', ')}.`;
  return new Refusal([summary, ...(reasons.length > 0 ? reasons : [advice])].join('\n'));
}

function coverageOf(asset: Asset): Coverage {
  const entries = [...asset.table.keys()].map((key) => entryName({ asset, key }));
  return { origin: asset.path, entries: asset.root === null ? entries : null };
}

/** Only the game's own content has these, and not a mod's folders of the same names. */
function contentFolderItems(assets: Asset[]): Item[] {
  const root = assets.find(({ path }) => path === 'Data/Events/Town')?.root;
  return root ? [item(contentFolderType, CONTENT, { path: root })] : [];
}

/** Files and packs give entries, entries give speeches, and speeches give lines. */
export function readScript(request: ScriptRequest): Script<StardewAddress> {
  const { disk, language, items = [] } = request;
  const draft = new ScriptDraft();
  const { problems } = draft;
  const chosen = chooseFiles(request, problems);
  const assets = readAssets(request, chosen.files, problems);

  const remembered =
    chosen.packs.length > 0 ? itemsOf(items, contentFolderType).get(CONTENT)?.path : undefined;
  const roots = [
    ...(remembered ? [remembered] : []),
    ...chosen.packs.flatMap((pack) => contentAround(disk, pack)),
  ];
  if (remembered && disk.kindOf(remembered) === null && assets.length === 0) {
    const message =
      "The game was imported from here and is here no longer, so a pack's changes to the game's own text may be incomplete. Import the game folder, then the pack again.";
    problems.push({ severity: 'warning', file: remembered, message });
  }
  const library = new Library(openShelf(disk, language, assets, roots));
  const known = itemsOf(items, footprintType);
  const packs = readPacks(request, chosen.packs, library, known, problems);

  const sources = surveySources(library, draft.report);
  const entries = entriesToRead(assets, packs, known, sources);
  if (assets.length + entries.length === 0 && !packs.some(({ id }) => known.has(id)))
    throw nothingFound(request, problems);
  const others = [...known.keys()].filter((id) => !packs.some((pack) => pack.id === id));
  const earlierRivals = Map.groupBy(
    others.flatMap((pack) => Object.entries(known.get(pack)?.rivals ?? {})),
    ([id]) => id,
  );
  const parts = new ScriptParts<StardewAddress>(request);
  const traces: LineTrace[] = [];
  const lastOfAsset = new Map(entries.map((entry) => [foldAsset(entry.asset.path), entry]));
  let entryCount = 0;
  for (const [done, entry] of entries.entries()) {
    if (done % ENTRIES_PER_STEP === 0) request.progress(done, entries.length, entry.asset.name);
    const speeches = speechesOf(entry, sources);
    for (const speech of speeches) draft.add(entry, speech);
    // Most of a table of strings is menus and messages.
    if (speeches.length > 0 || entry.asset.kind !== 'other') entryCount++;
    // Entries can share a key, and so be rivals, but only within one asset.
    if (lastOfAsset.get(foldAsset(entry.asset.path)) !== entry) continue;
    const part = draft.take(entry.asset.path);
    markRivals(part.lines);
    for (const line of part.lines) {
      for (const [, rivals] of earlierRivals.get(line.id) ?? []) addRivals(line, rivals);
      traces.push({ id: line.id, origin: line.origin, rivals: line.address.rivals });
    }
    parts.add(part);
  }

  const records = packs.map((pack) =>
    recordPack(pack, spokenPlaces(pack, sources), known.get(pack.id), others, traces),
  );
  return {
    ...parts.rest,
    coverage: [...assets.map(coverageOf), ...records.flatMap(({ coverage }) => coverage)],
    entryCount,
    problems,
    items: [...contentFolderItems(assets), ...records.flatMap((record) => record.items)],
  };
}
