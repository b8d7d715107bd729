import type { Levelled } from '../../../shared/audio/mastering/level.ts';
import { master } from '../../../shared/audio/mastering/master.ts';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import type { ClipSource } from './clip-source.ts';
import { sha256 } from './fingerprints.ts';
import { readTake } from './take-file.ts';

/** Raise it when mastering or the encoder's settings change, so that old clips are redone. */
const RENDER_VERSION = 2;

/** Must cover all that the sound depends on: clips with one recipe are encoded once. */
export function recipeOf({ hash, mastering }: ClipSource, format: AudioFormat): string {
  const { container, sampleRate, padEnd } = format;
  return sha256(JSON.stringify([RENDER_VERSION, hash, mastering, container, sampleRate, padEnd]));
}

/** All that happens to a take's sound before encoding, apart from resampling. */
export function renderClip(source: ClipSource, { padEnd }: AudioFormat, ceiling: number): Levelled {
  const take = readTake(source);
  const sound = source.mastering
    ? master(take, source.mastering, { ceiling, padEnd })
    : { ...take, shortfall: 0 };
  if (padEnd === 0) return sound;
  const samples = new Float32Array(sound.samples.length + Math.round(padEnd * sound.sampleRate));
  samples.set(sound.samples);
  return { ...sound, samples };
}
