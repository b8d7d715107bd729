import { decodeText } from '../../../text/decode.ts';
import { baseName, findPath, parentOf, type Disk } from '../../disk.ts';
import type { ImportProblem, ScriptRequest } from '../../game.ts';
import { Refusal } from '../../../refusal.ts';
import type { ContentPack } from '../content-packs/content-pack.ts';
import { readContentPack } from '../content-packs/read-content-pack.ts';
import { parseLenientJson, type Json } from '../content/lenient-json.ts';
import type { Library } from '../content/library.ts';
import { gameIn } from '../content/search-folder.ts';
import { unlessRefused } from '../content/shelf.ts';
import type { Footprint } from '../import-items.ts';

export interface PlacedPack extends ContentPack {
  folder: string;
  position: number;
}

interface Manifest {
  folder: string;
  id: string;
  host: string;
  needs: string[];
}

function field(object: Json | undefined, name: string): Json | undefined {
  if (!(object instanceof Map)) return undefined;
  return [...object].findLast(([key]) => key.toLowerCase() === name)?.[1];
}

function idOf(object: Json | undefined): string {
  const id = field(object, 'uniqueid');
  return typeof id === 'string' ? id.trim().toLowerCase() : '';
}

/** A manifest that cannot be read is reported when its pack is. */
function manifestIn(disk: Disk, folder: string): Manifest {
  const file = findPath(disk, folder, 'manifest.json') ?? folder;
  const root = unlessRefused(() =>
    parseLenientJson(decodeText(disk.read(file), 'windows-1252').text),
  );
  const needs = field(root, 'dependencies');
  return {
    folder,
    id: idOf(root),
    host: idOf(field(root, 'contentpackfor')),
    needs: Array.isArray(needs) ? needs.map(idOf) : [],
  };
}

/** As SMAPI loads them: each after those that it depends on. */
function inLoadOrder(manifests: Manifest[]): Manifest[] {
  const ordered: Manifest[] = [];
  const seen = new Set<Manifest>();
  const place = (manifest: Manifest): void => {
    if (seen.has(manifest)) return;
    seen.add(manifest);
    manifests.filter(({ id }) => manifest.needs.includes(id)).forEach(place);
    ordered.push(manifest);
  };
  manifests.forEach(place);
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
  const manifests = folders
    .map((folder) => manifestIn(disk, folder))
    .filter(({ host }) => host === '' || host === 'pathoschild.contentpatcher');
  const packs: PlacedPack[] = [];
  let next = Math.max(-1, ...[...known.values()].map(({ position }) => position)) + 1;
  for (const [done, { folder, id }] of inLoadOrder(manifests).entries()) {
    request.progress(done, manifests.length, baseName(folder));
    const first = packs.find((pack) => pack.id.toLowerCase() === id);
    if (first) {
      const message = `It has the same UniqueID as ${first.folder}, so it was passed over. Import it by itself to use it instead.`;
      problems.push({ severity: 'warning', file: folder, message });
      continue;
    }
    try {
      const pack = readContentPack({
        disk,
        folder,
        language,
        base: (asset) => library.table(asset),
      });
      const position = known.get(pack.id)?.position ?? next++;
      library.addPack(pack, position);
      for (const problem of pack.problems) problems.push(problem);
      packs.push({ ...pack, folder, position });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ severity: 'error', file: folder, message: error.message });
    }
  }
  return packs;
}
