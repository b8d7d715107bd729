import { Refusal } from '../../../refusal.ts';
import { baseName } from '../../disk.ts';
import { CONTENT_PATCHER } from '../pack/manifest.ts';
import { isGameData, spellAsset } from './asset-names.ts';
import type { ContentPack, ContentPackRequest } from './content-pack.ts';
import { keysOf } from './edits.ts';
import { Budget } from './limits.ts';
import { manifestFrom } from './mod-manifest.ts';
import { PackFiles } from './pack-files.ts';
import type { PackObject } from './pack-object.ts';
import { readOwnTokens, type Pack } from './pack.ts';
import { patchAsset } from './patch-asset.ts';
import { readPatches } from './patches.ts';
import { Problems } from './problems.ts';
import { readTranslations } from './translations.ts';

function readAssets(
  pack: Pack,
  content: PackObject,
  request: ContentPackRequest,
): ContentPack['assets'] {
  const cast = new Map<string, string>();
  const all = readPatches(pack, content);
  for (const patch of all.filter(({ role, action }) => role === 'cast' && action === 'editdata')) {
    const names = pack.problems.attempt(patch.source.place, 'patch', () => keysOf(patch)) ?? [];
    for (const name of names) cast.set(name.toLowerCase(), name);
  }
  const byAsset = Map.groupBy(
    all.filter(({ role }) => role !== 'cast'),
    ({ asset }) => asset.toLowerCase(),
  );
  const assets: ContentPack['assets'] = new Map();
  for (const patches of byAsset.values()) {
    // A name all in lower case is the least likely to be the real one.
    const named = patches.find(({ asset }) => /[A-Z]/.test(baseName(asset))) ?? patches[0];
    const asset = spellAsset(named?.asset ?? '', cast);
    const entries = patchAsset(
      pack,
      asset,
      patches,
      isGameData(asset) ? null : request.base(asset),
    );
    if (entries.size > 0) assets.set(asset, entries);
  }
  return assets;
}

/** A pack that cannot be read at all has no assets, and an error among its problems. */
export function readContentPack(request: ContentPackRequest): ContentPack {
  const { folder, language } = request;
  const problems = new Problems(folder);
  const budget = new Budget();
  const files = new PackFiles(request, problems, budget);
  const result = {
    id: baseName(folder),
    name: baseName(folder),
    assets: new Map() as ContentPack['assets'],
  };
  try {
    const [manifest, content] = [files.open('manifest.json'), files.open('content.json')];
    if (manifest && content) {
      const { id, name, needs } = manifestFrom(manifest);
      if (!id) throw new Refusal('Its manifest.json has no UniqueID.');
      result.id = id;
      result.name = name || id;
      if (content.fields.size === 0) throw new Refusal('Its content.json is empty.');
      const pack: Pack = {
        id,
        requiredMods: [
          id,
          CONTENT_PATCHER,
          ...needs.flatMap((need) => (need.required ? need.id : [])),
        ],
        language,
        translations: readTranslations(files, language),
        files,
        problems,
        budget,
        ...readOwnTokens(content, files, problems),
      };
      result.assets = readAssets(pack, content, request);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const message = `${error.message} Nothing was imported from this pack. Download it again or tell its author.`;
    problems.add('error', { file: folder }, message);
  }
  return { ...result, problems: problems.list() };
}
