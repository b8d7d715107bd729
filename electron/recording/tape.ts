import { readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeDurably } from '../files/durable.ts';
import { orMissing } from '../files/file-refusal.ts';
import { writeSound } from './write-sound.ts';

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

/** A tape that is started again keeps its label: the script may have changed since it was read. */
export async function startTape(
  folder: string,
  id: string,
  makeLabel: () => TapeLabel,
): Promise<void> {
  const paths = pathsOf(folder, id);
  if (!(await readTape(folder, id))) await writeDurably(paths.label, JSON.stringify(makeLabel()));
  await writeFile(paths.sound, '', { flag: 'a' });
}

export function writeToTape(folder: string, id: string, offset: number, bytes: Uint8Array): void {
  writeSound(pathsOf(folder, id).sound, offset, bytes);
}

/** Null if there is no such tape. A crash can leave a label with no sound: that tape is empty. */
export async function readTape(folder: string, id: string): Promise<Tape | null> {
  const paths = pathsOf(folder, id);
  const json = await readFile(paths.label, 'utf8').catch(orMissing);
  if (json === null) return null;
  const content = label.parse(JSON.parse(json));
  const size = (await stat(paths.sound).catch(orMissing))?.size ?? 0;
  return { ...content, id, frames: Math.floor(size / BYTES_PER_SAMPLE / content.channels) };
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
