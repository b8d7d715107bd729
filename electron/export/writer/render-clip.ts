import type { Pcm } from '../../../shared/audio/pcm.ts';
import type { AudioFormat } from '../../../shared/games/mod-plan.ts';
import type { ClipSource } from './clip-source.ts';
import { sha256 } from './fingerprints.ts';

/** Raise it when `renderClip` or the encoder's settings change, so that old clips are redone. */
const RENDER_VERSION = 1;

/** Must cover every input of `renderClip`: clips with one recipe are encoded once. */
export function recipeOf(source: ClipSource, format: AudioFormat): string {
  const { container, sampleRate, padEnd } = format;
  return sha256(JSON.stringify([RENDER_VERSION, source.hash, container, sampleRate, padEnd]));
}

/** All that happens to a take's sound between reading and encoding, apart from resampling. */
export function renderClip(take: Pcm, format: AudioFormat): Pcm {
  const padding = Math.round(format.padEnd * take.sampleRate);
  if (padding === 0) return take;
  const samples = new Float32Array(take.samples.length + padding);
  samples.set(take.samples);
  return { sampleRate: take.sampleRate, samples };
}
