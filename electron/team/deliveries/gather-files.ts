import { mkdir, readdir, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, extname, join, resolve } from 'node:path';
import { PACK_EXTENSION } from '../../../shared/api/packs.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { fileNameFrom } from '../../../shared/text/file-name.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import { withZip, type ZipEntry } from '../../files/zip.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { isProject } from '../../project/open-project.ts';

const MAX_FILES = 50_000;
const ZIP = /\.zip$/i;
/** Left by systems and audio editors, or plainly no recording. Any other file is accounted for. */
const LITTER =
  /(?:^|\/)(?:\.[^/]*|__MACOSX|\$RECYCLE\.BIN|System Volume Information|Icon\r)(?:\/|$)|\.(?:db|ini|lnk|url|bak|tmp|reapeaks|rpp|rpp-bak|pkf?|sfk|asd|xmp|txt|md|rtf|pdf|docx?|xlsx?|ods|csv|tsv|json|html?|png|jpe?g|gif)$/i;

export interface GatheredFile {
  /** As `DeliveredFile` has them. */
  file: string;
  name: string;
  /** The path that says which line it is for. A zip counts as a folder. */
  clue: string;
  /** Where its bytes are. */
  source: string;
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

/** The take remembers its file's name, so a harmless form of that is kept, in a folder of its own. */
async function unpack(
  entry: ZipEntry,
  bytes: Buffer,
  { found, scratch }: Gathering,
): Promise<string> {
  const folder = join(scratch, String(found.size));
  const extension = /\.[a-z\d]{1,4}$/i.exec(entry.name)?.[0] ?? '';
  const name = fileNameFrom(basename(entry.name, extension), 'take');
  // Eighty wide characters and an extension are still under every system's 255 bytes.
  const source = join(folder, name.replace(/[^\0-\uffff]/gu, '_') + extension);
  await mkdir(folder);
  await writeFile(source, bytes);
  return source;
}

async function gatherZip(zip: string, zipName: string, gathering: Gathering): Promise<void> {
  await withZip(zip, async (entries) => {
    for (const [done, entry] of entries.entries()) {
      gathering.job.progress(done, entries.length, `Unpacking ${basename(zip)}`);
      const path = entry.name.replace(/^(?:\.\/)+/, '');
      if (LITTER.test(path)) continue;
      const file = join(zip, path);
      const clue = join(resolve(zip).replace(ZIP, ''), path);
      const named = { file, name: `${zipName}/${path}`, clue, source: file };
      try {
        if (isZip(path)) throw new Refusal(`${file} is a zip in a zip. Unpack the outer one.`);
        const bytes = await entry.read().catch((error: unknown) => {
          throw new Refusal(`Cannot unpack ${path}: ${failureOf(error, zip)}`);
        });
        keep(gathering, { ...named, source: await unpack(entry, bytes, gathering) });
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
  const named = { file, name, clue: resolve(file), source: file };
  try {
    const real = await realpath(file);
    if ((await stat(file)).isDirectory()) {
      if (gathering.visited.has(real) || isProject(file)) return;
      gathering.visited.add(real);
      for (const entry of (await readdir(file)).sort()) {
        if (!LITTER.test(entry)) await gather(join(file, entry), `${name}/${entry}`, gathering);
      }
    } else if (isZip(file)) {
      if (gathering.visited.has(real)) return;
      gathering.visited.add(real);
      await gatherZip(file, name, gathering);
    } else if (extname(file).toLowerCase() === PACK_EXTENSION) {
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
