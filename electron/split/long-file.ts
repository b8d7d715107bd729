import { open, stat, type FileHandle } from 'node:fs/promises';
import { readWavLayout, textAt, UNKNOWN_LENGTH, viewOf } from '../../shared/audio/wav-layout.ts';
import { audioRefusal } from '../audio/audio-file.ts';
import { containerOf, type Container } from '../audio/container.ts';
import { fileRefusal } from '../files/file-refusal.ts';

/** Holds any header, and more than one Ogg page. */
const GLANCE_BYTES = 2 ** 20;

async function glance(file: FileHandle, position: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(GLANCE_BYTES), { position });
  return buffer.subarray(0, bytesRead);
}

/** A cover picture can make the tag longer than a glance. */
async function soundStart(file: FileHandle): Promise<number> {
  for (let start = 0; ;) {
    const head = await glance(file, start);
    if (textAt(head, 0, 3) !== 'ID3') return start;
    const size = head.subarray(6, 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    start += size + ((head[5] ?? 0) & 0x10 ? 20 : 10);
  }
}

function endsWithWholePage(tail: Buffer, isOpus: boolean): boolean {
  const page = tail.lastIndexOf('OggS\0');
  const body = page + 27 + (tail[page + 26] ?? 0);
  const end = tail.subarray(page + 27, body).reduce((sum, size) => sum + size, body);
  return page >= 0 && end <= tail.length && (isOpus || ((tail[page + 5] ?? 0) & 4) !== 0);
}

async function containerIn(file: FileHandle, size: number): Promise<Container | null> {
  const start = await soundStart(file);
  const head = await glance(file, start);
  const container = containerOf(head);
  if (!container || size - start <= GLANCE_BYTES) return container;
  // A FLAC or M4A file that is cut short shows it when it is decoded.
  let whole = true;
  if (container.demuxer === 'wav') whole = (readWavLayout(head)?.dataEnd ?? 0) <= size;
  if (container.demuxer === 'aiff') {
    const promised = viewOf(head).getUint32(4);
    whole = promised <= size || promised >= UNKNOWN_LENGTH;
  }
  if (container.demuxer === 'ogg') {
    const tail = await glance(file, size - GLANCE_BYTES);
    whole = endsWithWholePage(tail, textAt(head, 28, 8) === 'OpusHead');
  }
  return { ...container, whole };
}

/** The format of a file that may be too large to read, from its two ends. */
export async function inspectLongFile(path: string): Promise<Container> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw audioRefusal(path, 'notFile');
    if (stats.size === 0) throw audioRefusal(path, 'empty');
    const file = await open(path);
    const container = await containerIn(file, stats.size).finally(() => file.close());
    if (!container) throw audioRefusal(path, 'notAudio');
    if (!container.whole) throw audioRefusal(path, 'cut');
    return container;
  } catch (error) {
    throw fileRefusal(error, `read ${path}`);
  }
}
