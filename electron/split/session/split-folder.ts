import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import {
  region,
  splitId,
  splitSource,
  type SplitSummary,
} from '../../../shared/api/split-session.ts';
import { HEADER_BYTES } from '../../../shared/audio/wav-header.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { writeDurably } from '../../files/durable.ts';
import { fileRefusal, orMissing } from '../../files/file-refusal.ts';

/*
 * A split in progress is a folder, `splits/<id>/`. Its label says what the recording is, and never
 * changes. Its review appears once the parts have been found, and is replaced at each correction.
 */

const label = z.object({
  name: z.string(),
  speaker: z.string().nullable(),
  source: splitSource,
  firstLine: z.string().optional(),
  startedAt: z.number(),
});
export type Label = z.infer<typeof label>;

const review = z.object({
  duration: z.number(),
  matched: z.boolean(),
  peaksPerSecond: z.number(),
  accepted: z.boolean(),
  regions: z.array(region),
});
export type Review = z.infer<typeof review>;

export function folderOf(project: string, id: string): string {
  return join(project, 'splits', id);
}

/** The name by which a take remembers where it came from is also the file's name. */
export function soundOf(project: string, id: string, { name }: Label): string {
  return join(folderOf(project, id), 'sound', name);
}

export async function writePiece(
  project: string,
  id: string,
  name: 'label.json' | 'review.json' | 'peaks',
  content: Label | Review | Uint8Array,
): Promise<void> {
  const file = join(folderOf(project, id), name);
  try {
    await writeDurably(file, content instanceof Uint8Array ? content : JSON.stringify(content));
  } catch (error) {
    throw fileRefusal(error, `save ${file}`);
  }
}

export async function readLabel(project: string, id: string): Promise<Label> {
  const json = await readFile(join(folderOf(project, id), 'label.json'), 'utf8').catch(orMissing);
  if (json === null) throw new Refusal('That recording is no longer in the project.');
  return label.parse(JSON.parse(json));
}

/** Null until the parts have been found. A review that cannot be read is made again. */
export async function readReview(project: string, id: string): Promise<Review | null> {
  const json = await readFile(join(folderOf(project, id), 'review.json'), 'utf8').catch(orMissing);
  try {
    return json === null ? null : review.parse(JSON.parse(json));
  } catch {
    return null;
  }
}

/** 32-bit floats. */
export function readPeaks(project: string, id: string): Promise<Uint8Array<ArrayBuffer>> {
  const file = join(folderOf(project, id), 'peaks');
  return readFile(file).catch((error: unknown) => {
    throw fileRefusal(error, `read ${file}`);
  });
}

export async function summaryOf(
  project: string,
  id: string,
): Promise<SplitSummary & { startedAt: number }> {
  const found = await readLabel(project, id);
  const { source, ...about } = found;
  const summary = { ...about, id, live: source.kind === 'live' };
  const saved = await readReview(project, id);
  if (saved) {
    return { ...summary, stage: saved.accepted ? 'accepted' : 'review', duration: saved.duration };
  }
  const size = (await stat(soundOf(project, id, found)).catch(orMissing))?.size ?? 0;
  if (source.kind === 'file') {
    return { ...summary, stage: size < source.bytes ? 'incomplete' : 'unmatched', duration: null };
  }
  const frames = Math.floor(Math.max(0, size - HEADER_BYTES) / 4 / source.channels);
  return { ...summary, stage: 'unmatched', duration: frames / source.sampleRate };
}

/** Newest first. A folder whose label cannot be read is passed over, and stays on disk. */
export async function listSplits(project: string): Promise<SplitSummary[]> {
  const names = await readdir(join(project, 'splits')).catch(() => []);
  const ids = names.filter((name) => splitId.safeParse(name).success);
  const splits = await Promise.all(ids.map((id) => summaryOf(project, id).catch(() => null)));
  return splits.filter((split) => split !== null).sort((a, b) => b.startedAt - a.startedAt);
}

/** The sound goes first: if another program holds it open, the split is still offered. */
export async function removeSplit(project: string, id: string): Promise<void> {
  const folder = folderOf(project, id);
  try {
    for (const path of [join(folder, 'sound'), folder]) {
      await rm(path, { recursive: true, force: true, maxRetries: 5 });
    }
  } catch (error) {
    throw fileRefusal(error, `remove ${folder}`);
  }
}
