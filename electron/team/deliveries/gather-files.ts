import { readdir, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { isPackName } from '../../../shared/api/packs.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import { withZip } from '../../files/zip.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { isProject } from '../../project/open-project.ts';
import type { AudioSource } from '../../takes/decode-files.ts';

const MAX_FILES = 50_000;
const ZIP = /\.zip$/i;
/**
 * Left by systems and audio editors, or plainly no recording. Any other file is accounted for, even
 * one that some systems hide, such as "...and then.wav".
 */
const LITTER =
  /(?:^|\/)(?:\.[^./][^/]*|__MACOSX|\$RECYCLE\.BIN|System Volume Information|Icon\r)(?:\/|$)|\.(?:db|ini|lnk|url|bak|tmp|reapeaks|rpp|rpp-bak|pkf?|sfk|asd|xmp|txt|md|rtf|pdf|docx?|xlsx?|ods|csv|tsv|json|html?|png|jpe?g|gif)$/i;

/** `file` and `name` are as `DeliveredFile` has them. */
export interface GatheredFile extends AudioSource {
  name: string;
  /** The path that says which line it is for. A zip counts as a folder. */
  clue: string;
  failure?: string;
}

interface Gathering {
  found: Map<string, GatheredFile>;
  visited: Set<string>;
  scratch: string;
  job: JobContext;
}

export function isZip(path: string): boolean {
  return ZIP.test(path);
}

function failureOf(error: unknown, file: string): string {
  const refusal = fileRefusal(error, `read ${file}`);
  if (refusal instanceof Refusal) return refusal.message;
  throw refusal;
}

/** A zip can hold two files of one name. */
function keep({ found }: Gathering, gathered: GatheredFile): void {
  let { file } = gathered;
  for (let copy = 2; found.has(file); copy++) file = `${gathered.file} (${copy})`;
  found.set(file, { ...gathered, file });
}

async function gatherZip(zip: string, zipName: string, gathering: Gathering): Promise<void> {
  await withZip(zip, async (entries) => {
    for (const [done, entry] of entries.entries()) {
      gathering.job.progress(done, entries.length, `Unpacking ${basename(zip)}`);
      const path = entry.name.replace(/^(?:\.\/)+/, '');
      if (LITTER.test(path)) continue;
      const file = join(zip, path);
      const clue = join(resolve(zip).replace(ZIP, ''), path);
      const named = { file, name: `${zipName}/${path}`, clue };
      try {
        if (isZip(path)) throw new Refusal(`${file} is a zip in a zip. Unpack the outer one.`);
        const bytes = await entry.read().catch((error: unknown) => {
          throw new Refusal(`Cannot unpack ${path}: ${failureOf(error, zip)}`);
        });
        const copy = join(gathering.scratch, String(gathering.found.size));
        await writeFile(copy, bytes);
        keep(gathering, { ...named, copy });
      } catch (error) {
        if (!(error instanceof Refusal)) throw fileRefusal(error, `unpack ${zip}`);
        keep(gathering, { ...named, failure: error.message });
      }
    }
  });
}

async function gather(file: string, name: string, gathering: Gathering): Promise<void> {
  gathering.job.progress(0, 1, 'Looking for audio');
  if (gathering.found.size > MAX_FILES) return;
  const named = { file, name, clue: resolve(file) };
  try {
    const real = await realpath(file);
    if ((await stat(file)).isDirectory()) {
      if (gathering.visited.has(real) || isProject(file)) return;
      gathering.visited.add(real);
      const entries = await readdir(file, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        // A folder's name has no extension, however it ends.
        if (LITTER.test(entry.isDirectory() ? `${entry.name}/` : entry.name)) continue;
        await gather(join(file, entry.name), `${name}/${entry.name}`, gathering);
      }
    } else if (isZip(file)) {
      if (gathering.visited.has(real)) return;
      gathering.visited.add(real);
      await gatherZip(file, name, gathering);
    } else if (isPackName(file)) {
      throw new Refusal(
        `${file} is a pack. Merge it under Hand-offs, or with: cuebooth pack merge`,
      );
    } else if (!gathering.found.has(file)) keep(gathering, named);
  } catch (error) {
    keep(gathering, { ...named, failure: failureOf(error, file) });
  }
}

/** The files among `paths` and in their folders and zips. Zips are unpacked into `scratch`. */
export async function gatherFiles(
  paths: readonly string[],
  scratch: string,
  job: JobContext,
): Promise<GatheredFile[]> {
  const gathering: Gathering = { found: new Map(), visited: new Set(), scratch, job };
  for (const path of paths) await gather(path, basename(resolve(path)), gathering);
  const { size } = gathering.found;
  if (size === 0) {
    throw new Refusal(
      `There is no audio in ${paths.join(', ')}. Choose the folder or zip that holds the recordings.`,
    );
  }
  if (size > MAX_FILES) {
    throw new Refusal(`${paths.join(', ')} holds over ${MAX_FILES} files. Add a part at a time.`);
  }
  return [...gathering.found.values()];
}
