import { open, type FileHandle } from 'node:fs/promises';
import { readWavLayout, UNKNOWN_LENGTH, viewOf } from '../../shared/audio/wav-layout.ts';
import { sizeOfAudio, wholeContainer } from '../audio/audio-file.ts';
import { containerOf, isOpus, oggPageAt, tagLength, type Container } from '../audio/container.ts';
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
    const tag = tagLength(await glance(file, start));
    if (tag === 0) return start;
    start += tag;
  }
}

function endsWithWholePage(tail: Buffer, needsNoMark: boolean): boolean {
  const at = tail.lastIndexOf('OggS\0');
  const { end, isLast } = oggPageAt(tail, at);
  return at >= 0 && end <= tail.length && (isLast || needsNoMark);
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
    whole = endsWithWholePage(tail, isOpus(head));
  }
  return { ...container, whole };
}

/** The format of a file that may be too large to read, from its two ends. */
export async function inspectLongFile(path: string): Promise<Container> {
  try {
    const size = await sizeOfAudio(path);
    const file = await open(path);
    return wholeContainer(path, await containerIn(file, size).finally(() => file.close()));
  } catch (error) {
    throw fileRefusal(error, `read ${path}`);
  }
}
