import { open, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../shared/refusal.ts';
import { writeDurably } from '../files/durable.ts';
import { codeOf } from '../files/file-refusal.ts';

/*
 * A tape is a recording on its way to being a take: `<id>.json` says what is being read, and
 * `<id>.pcm` grows by interleaved 32-bit float frames. It has no header to finish and needs no
 * database, so whatever reached it survives any crash.
 */

const label = z.object({
  line: z.string(),
  text: z.string(),
  solo: z.boolean(),
  actor: z.string(),
  sampleRate: z.int().positive(),
  channels: z.int().positive(),
  startKey: z.number().nullable(),
});
export type TapeLabel = z.infer<typeof label>;

export interface Tape extends TapeLabel {
  id: string;
  frames: number;
}

const BYTES_PER_SAMPLE = 4;

function pathsOf(projectFolder: string, id: string): { label: string; sound: string } {
  const base = join(projectFolder, 'recordings', id);
  return { label: `${base}.json`, sound: `${base}.pcm` };
}

export async function startTape(folder: string, id: string, content: TapeLabel): Promise<void> {
  const paths = pathsOf(folder, id);
  await writeDurably(paths.label, JSON.stringify(content));
  await writeFile(paths.sound, '', { flag: 'a' });
}

/** Writes at a byte offset, so that sending a piece twice is harmless. */
export async function writeToTape(
  folder: string,
  id: string,
  offset: number,
  bytes: Uint8Array,
): Promise<void> {
  const handle = await open(pathsOf(folder, id).sound, 'r+');
  try {
    if (offset > (await handle.stat()).size) {
      throw new Refusal('Part of the recording did not arrive.');
    }
    // On a nearly full disk a write succeeds in part, and only the next one fails.
    for (let done = 0; done < bytes.length;) {
      done += (await handle.write(bytes, done, bytes.length - done, offset + done)).bytesWritten;
    }
    await handle.datasync();
  } finally {
    await handle.close();
  }
}

/** Null if there is no such tape. */
export async function readTape(folder: string, id: string): Promise<Tape | null> {
  const paths = pathsOf(folder, id);
  try {
    const content = label.parse(JSON.parse(await readFile(paths.label, 'utf8')));
    const { size } = await stat(paths.sound);
    return { ...content, id, frames: Math.floor(size / BYTES_PER_SAMPLE / content.channels) };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error;
  }
}

/** A tape whose label cannot be read is passed over, and stays on disk. */
export async function listTapes(folder: string): Promise<Tape[]> {
  const names = await readdir(join(folder, 'recordings')).catch(() => []);
  const ids = names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -5));
  const tapes = await Promise.all(ids.map((id) => readTape(folder, id).catch(() => null)));
  return tapes.filter((tape) => tape !== null);
}

export async function channelsOfTape(folder: string, tape: Tape): Promise<Float32Array[]> {
  const bytes = await readFile(pathsOf(folder, tape.id).sound);
  return Array.from({ length: tape.channels }, (_, channel) => {
    const samples = new Float32Array(tape.frames);
    for (let frame = 0; frame < tape.frames; frame++) {
      const sample = bytes.readFloatLE((frame * tape.channels + channel) * BYTES_PER_SAMPLE);
      samples[frame] = Number.isFinite(sample) ? sample : 0;
    }
    return samples;
  });
}

export async function removeTape(folder: string, id: string): Promise<void> {
  const paths = pathsOf(folder, id);
  await rm(paths.sound, { force: true, maxRetries: 5 });
  await rm(paths.label, { force: true, maxRetries: 5 });
}
