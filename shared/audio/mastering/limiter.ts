import type { Pcm } from '../pcm.ts';
import { crestsAbove } from './true-peak.ts';

const LOOK_AHEAD_SECONDS = 0.003;
/** Outlasts a low voice's pitch period, so that the gain does not ripple with the waveform. */
const HOLD_SECONDS = 0.01;
const RELEASE_SECONDS = 0.03;
/** A duck this shallow is over. */
const RECOVERED = 1e-5;

/** How far to turn down at each sample, from 0 to 1: at once, `ahead` samples before a crest. */
function ducksFor(pcm: Pcm, threshold: number, ahead: number): Float32Array | null {
  const crests = crestsAbove(pcm.samples, threshold);
  if (crests.length === 0) return null;
  const ducks = new Float32Array(pcm.samples.length + ahead);
  const span = ahead + Math.round(HOLD_SECONDS * pcm.sampleRate);
  for (const { index, height } of crests) {
    const duck = 1 - threshold / height;
    // Earlier crests end earlier, so going backwards can stop at the first deeper duck.
    for (let i = Math.min(index + span, ducks.length - 1); i >= index; i--) {
      if ((ducks[i] ?? 0) >= duck) break;
      ducks[i] = duck;
    }
  }
  const decay = Math.exp(-1 / (RELEASE_SECONDS * pcm.sampleRate));
  for (let i = 0, held = 0; i < ducks.length; i++) {
    held = Math.max(ducks[i] ?? 0, held > RECOVERED ? held * decay : 0);
    ducks[i] = held;
  }
  return ducks;
}

/** Applies `gain`, and turns down smoothly around each crest that would pass `ceiling`. Both are ratios. */
export function amplify(pcm: Pcm, gain: number, ceiling: number): Pcm & { limited: boolean } {
  const { samples: source, sampleRate } = pcm;
  const ahead = Math.round(LOOK_AHEAD_SECONDS * sampleRate);
  const ducks = ducksFor(pcm, ceiling / gain, ahead);
  const samples = new Float32Array(source.length);
  if (ducks) {
    // The mean of the ducks to come is a ramp that reaches its full depth at the crest.
    let coming = ducks.subarray(0, ahead).reduce((a, b) => a + b, 0);
    for (let i = 0; i < samples.length; i++) {
      samples[i] = (source[i] ?? 0) * gain * (1 - coming / ahead);
      coming += (ducks[i + ahead] ?? 0) - (ducks[i] ?? 0);
    }
  } else {
    for (let i = 0; i < samples.length; i++) samples[i] = (source[i] ?? 0) * gain;
  }
  return { sampleRate, samples, limited: ducks !== null };
}
