import { allowance } from '../../allowance.ts';
import { baseName, parentOf, type Disk } from '../../disk.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { unlessRefused } from '../../unless-refused.ts';
import type { ContentPack } from '../content-packs/content-pack.ts';
import { manifestIn, type ModManifest } from '../content-packs/mod-manifest.ts';
import { readContentPack } from '../content-packs/read-content-pack.ts';
import type { Library } from '../content/library.ts';
import { gameIn } from '../content/search-folder.ts';
import type { Footprint } from '../import-items.ts';
import { importLimits } from '../limits.ts';
import { CONTENT_PATCHER, isSameId } from '../pack/manifest.ts';

export interface PlacedPack extends ContentPack {
  folder: string;
  position: number;
}

interface Candidate {
  folder: string;
  /** Null if it cannot be read, which is reported when the pack is. */
  manifest: ModManifest | null;
}

/** As SMAPI loads them: each after those that it depends on. */
function inLoadOrder(candidates: Candidate[]): Candidate[] {
  const ordered: Candidate[] = [];
  const seen = new Set<Candidate>();
  const place = (candidate: Candidate): void => {
    if (seen.has(candidate)) return;
    seen.add(candidate);
    const needs = candidate.manifest?.needs ?? [];
    candidates
      .filter(({ manifest }) => needs.some(({ id }) => isSameId(id, manifest?.id ?? '')))
      .forEach(place);
    ordered.push(candidate);
  };
  candidates.forEach(place);
  return ordered;
}

/** The content of the game in whose Mods folder a pack is installed. */
export function contentAround(disk: Disk, pack: string): string[] {
  const mods = /^.*\/Mods(?=\/)/is.exec(pack)?.[0];
  const game = mods === undefined ? null : unlessRefused(() => gameIn(disk, parentOf(mods)));
  return game ? [game.content] : [];
}

/** Reads the Content Patcher packs among `folders`, and lays each over the library. */
export function readPacks(
  request: ScriptRequest,
  folders: string[],
  library: Library,
  known: ReadonlyMap<string, Footprint>,
  problems: ImportProblem[],
): PlacedPack[] {
  const { disk, language } = request;
  const candidates = folders
    .map((folder) => ({ folder, manifest: manifestIn({ disk, folder, language }) }))
    .filter(({ manifest }) => isSameId(manifest?.host?.id ?? CONTENT_PATCHER, CONTENT_PATCHER));
  const spend = allowance(importLimits.entries, 'entries in one import');
  const packs: PlacedPack[] = [];
  let next = Math.max(-1, ...[...known.values()].map(({ position }) => position)) + 1;
  for (const [done, { folder, manifest }] of inLoadOrder(candidates).entries()) {
    request.progress(done, candidates.length, baseName(folder));
    const first = packs.find((pack) => isSameId(pack.id, manifest?.id ?? ''));
    if (first) {
      const message = `It has the same UniqueID as ${first.folder}, so it was passed over. Import it by itself to use it instead.`;
      problems.push({ severity: 'warning', file: folder, message });
      continue;
    }
    const pack = readContentPack({ disk, folder, language, base: (asset) => library.table(asset) });
    for (const entries of pack.assets.values()) spend(folder, entries.size);
    const position = known.get(pack.id)?.position ?? next++;
    library.addPack(pack, position);
    for (const problem of pack.problems) problems.push(problem);
    packs.push({ ...pack, folder, position });
  }
  return packs;
}
