import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import { cacheClip, cachedClip } from './clip-cache.ts';
import type { ClipSource } from './clip-source.ts';
import { encodeSafely, type EncodedClip } from './encode-safely.ts';
import { sha256 } from './fingerprints.ts';
import { Transcoder } from './transcode.ts';

export interface ClipOrder {
  recipe: string;
  source: ClipSource;
  format: AudioFormat;
  /** Every file that gets this clip. */
  targets: string[];
}

export interface Batch {
  clips: ClipOrder[];
  clipCache: string;
  /** The start of the path of a temporary folder. */
  scratch: string;
}

/** What the mod's record keeps of an encoded clip. */
interface ClipOutcome {
  hash: string;
  shortfall: number;
}
/** By recipe. */
export type ClipOutcomes = Map<string, ClipOutcome>;

/** Writes each clip to its targets, from the cache or from ffmpeg. */
export async function encodeBatch(batch: Batch, signal: AbortSignal): Promise<ClipOutcomes> {
  const outcomes: ClipOutcomes = new Map();
  const deliver = ({ recipe, targets }: ClipOrder, { bytes, shortfall }: EncodedClip): void => {
    for (const target of targets) {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, bytes, { flag: 'wx' });
    }
    outcomes.set(recipe, { hash: sha256(bytes), shortfall });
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
