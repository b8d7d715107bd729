import { allowance } from '../../allowance.ts';
import { parentOf } from '../../disk.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { importLimits } from '../limits.ts';
import { assetNamedLike, assetPath, kindOfTable, nameAsset, type Asset } from './asset.ts';
import type { ChosenFile } from './choose-files.ts';
import { readTableFile } from './string-table.ts';

function readAsset(
  request: ScriptRequest,
  chosen: ChosenFile,
  problems: ImportProblem[],
): Asset | null {
  const { path: file, stem, place, named } = chosen;
  const { table, problems: faults } = readTableFile(request.disk, file, request.language);
  const kind = table && !place ? kindOfTable(table) : null;
  const asset =
    place?.asset ?? assetNamedLike(stem) ?? (kind && nameAsset(assetPath({ kind, name: stem })));
  if (table && !asset) {
    const message =
      'It holds neither dialogue nor events. If it does, put it in a folder Characters/Dialogue or Data/Events and import it again.';
    problems.push({ severity: named ? 'error' : 'warning', file, message });
    return null;
  }
  for (const fault of faults) problems.push(fault);
  if (!table || !asset) return null;
  if (!place) {
    const message = `It lies outside the game's content folders, so it was taken to be ${asset.path}. If that is wrong, rename the file and import it again.`;
    problems.push({ severity: 'warning', file, message });
  }
  return { ...asset, table, file, root: place?.root ?? null };
}

/** The assets in the user's files. Of two copies of one, the first is used. */
export function readAssets(
  request: ScriptRequest,
  files: ChosenFile[],
  problems: ImportProblem[],
): Asset[] {
  const assets = new Map<string, Asset>();
  const foldersWithCopies = new Set<string>();
  const spend = allowance(importLimits.entries, 'entries in one import');
  for (const [done, file] of files.entries()) {
    request.progress(done, files.length, file.stem);
    const asset = readAsset(request, file, problems);
    if (!asset) continue;
    spend(asset.file, asset.table.size);
    const name = asset.path.toLowerCase();
    const first = assets.get(name);
    if (!first) assets.set(name, asset);
    else if (!foldersWithCopies.has(parentOf(asset.file))) {
      foldersWithCopies.add(parentOf(asset.file));
      const message = `It is the same asset as ${first.file}, so it was passed over, as were other such copies in its folder. Import it by itself to use it instead.`;
      problems.push({ severity: 'warning', file: asset.file, message });
    }
  }
  return [...assets.values()];
}
