import { mkdtempSync, rmSync } from 'node:fs';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import { cacheClip, cachedClip } from './clip-cache.ts';
import type { ClipSource } from './clip-source.ts';
import { encodeSafely, type EncodedClip } from './encode-safely.ts';
import { wrap } from './packaging.ts';
import { putFile } from './put-file.ts';
import { Transcoder } from './transcode.ts';

export interface ClipOrder {
  recipe: string;
  source: ClipSource;
  format: AudioFormat;
  /** Every file that gets this clip. */
  targets: string[];
  /** Those of them that get it in the game's container. */
  wrapped?: Set<string>;
}

export interface Batch {
  clips: ClipOrder[];
  clipCache: string;
  /** The start of the path of a temporary folder. */
  scratch: string;
  /** The ID of the game that wraps clips. */
  game?: string | undefined;
}

/** What the mod's record keeps of an encoded clip. */
interface ClipOutcome {
  /** By the path of each target. */
  hashes: Map<string, string>;
  shortfall: number;
}
/** By recipe. */
export type ClipOutcomes = Map<string, ClipOutcome>;

/** Writes each clip to its targets, from the cache or from ffmpeg. */
export async function encodeBatch(batch: Batch, signal: AbortSignal): Promise<ClipOutcomes> {
  const outcomes: ClipOutcomes = new Map();
  const deliver = (
    { recipe, targets, wrapped }: ClipOrder,
    { bytes, shortfall }: EncodedClip,
  ): void => {
    const hashes = new Map<string, string>();
    for (const path of targets) {
      hashes.set(path, putFile(path, wrapped?.has(path) ? wrap(batch.game, bytes) : bytes));
    }
    outcomes.set(recipe, { hashes, shortfall });
  };
  const missing: ClipOrder[] = [];
  for (const clip of batch.clips) {
    const cached = cachedClip(batch.clipCache, clip.recipe);
    if (cached) deliver(clip, cached);
    else missing.push(clip);
  }
  if (missing.length === 0) return outcomes;

  const folder = mkdtempSync(batch.scratch);
  for (const [clip, encoded] of await encodeSafely(missing, new Transcoder(folder, signal))) {
    cacheClip(batch.clipCache, clip.recipe, encoded);
    deliver(clip, encoded);
  }
  rmSync(folder, { recursive: true, maxRetries: 5 });
  return outcomes;
}
