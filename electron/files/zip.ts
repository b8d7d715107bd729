import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import {
  getFileNameLowLevel,
  openPromise,
  validateFileName,
  type Entry,
  type ZipFile,
} from 'yauzl';
import { Refusal } from '../../shared/refusal.ts';
import { codeOf, fileRefusal } from './file-refusal.ts';
import { sizeOfFile } from './size-of-file.ts';

const MB = 2 ** 20;
const MAX_ENTRIES = 250_000;
const MAX_ENTRY_MB = 256;
const MAX_TOTAL_GB = 100;
/** Speech shrinks to no less than a half, and text to a twentieth. */
const MAX_EXPANSION = 100;

export interface ZipEntry {
  /** With `/`, and never leaving the archive. */
  name: string;
  size: number;
  /** Checked against the entry's size and checksum. */
  read(): Promise<Buffer>;
}

function damaged(file: string, cause: unknown): unknown {
  if (cause instanceof Refusal) return cause;
  if (/^E[A-Z]+$/.test(codeOf(cause) ?? '')) return fileRefusal(cause, `read ${file}`);
  const message = `${file} is damaged, cut short or not a zip archive. Download or ask for it again.`;
  return new Refusal(message, { cause });
}

/** Many programs write UTF-8 names without saying so. */
function nameOf(entry: Entry): string {
  const raw = entry.fileNameRaw;
  const isUtf8 = Buffer.from(raw.toString('utf8')).equals(raw);
  const flags = entry.generalPurposeBitFlag | (isUtf8 ? 0x800 : 0);
  return getFileNameLowLevel(flags, raw, entry.extraFields, false);
}

async function listEntries(file: string, zip: ZipFile): Promise<ZipEntry[]> {
  const refuse = (cause: string): Refusal => new Refusal(`${file} ${cause}`);
  if (zip.entryCount > MAX_ENTRIES)
    throw refuse(`is too large: it holds over ${MAX_ENTRIES} files.`);
  const room = Math.min(MAX_TOTAL_GB * 1024 * MB, MAX_ENTRY_MB * MB + MAX_EXPANSION * zip.fileSize);
  const entries: ZipEntry[] = [];
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    const size = entry.uncompressedSize;
    if (validateFileName(name) !== null) throw refuse(`has a path that leaves its folder: ${name}`);
    if (entry.isEncrypted()) throw refuse('has a password. Unpack it, or ask for it without one.');
    if (size > MAX_ENTRY_MB * MB) throw refuse(`is too large: ${name} is over ${MAX_ENTRY_MB} MB.`);
    if ((total += size) > room) throw refuse('is too large once unpacked.');
    const read = async (): Promise<Buffer> => {
      const bytes = await buffer(await zip.openReadStreamPromise(entry));
      if (crc32(bytes) !== entry.crc32) throw new Error(`Bad checksum for ${name}`);
      return bytes;
    };
    if (name.endsWith('/')) continue;
    entries.push({
      name,
      size,
      read: () => read().catch((error: unknown) => Promise.reject(damaged(file, error) as Error)),
    });
  }
  return entries;
}

/** Opens a zip from a stranger for as long as `work` runs. Nothing is unpacked until it is read. */
export async function withZip<Result>(
  file: string,
  work: (entries: ZipEntry[]) => Promise<Result>,
): Promise<Result> {
  let zip: ZipFile | undefined;
  try {
    let entries: ZipEntry[];
    try {
      await sizeOfFile(file);
      zip = await openPromise(file, { autoClose: false, decodeStrings: false });
      entries = await listEntries(file, zip);
    } catch (error) {
      throw damaged(file, error);
    }
    return await work(entries);
  } finally {
    zip?.close();
  }
}
