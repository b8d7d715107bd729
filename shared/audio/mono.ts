import { peakOf } from './pcm.ts';

const BLOCK_SECONDS = 0.05;
/** Power ratios. Hiss stays within 5 dB of its mean; speech never does. */
const STEADY = 3;
const WITHIN_12_DB = 1 / 16;
const WITHIN_20_DB = 1 / 100;

interface Channel {
  samples: Float32Array;
  power: number;
  steady: boolean;
}

/** Power is taken around each block's mean, so that a dead input's offset counts for nothing. */
function measure(samples: Float32Array, blockLength: number): Channel {
  let total = 0;
  let loudest = 0;
  for (let start = 0; start < samples.length; start += blockLength) {
    const end = Math.min(samples.length, start + blockLength);
    let sum = 0;
    let squares = 0;
    for (let i = start; i < end; i++) {
      const sample = samples[i] ?? 0;
      sum += sample;
      squares += sample * sample;
    }
    const energy = Math.max(0, squares - (sum * sum) / (end - start));
    total += energy;
    loudest = Math.max(loudest, energy / blockLength);
  }
  const power = total / samples.length;
  return { samples, power, steady: loudest < power * STEADY };
}

function within(ratio: number, channels: Channel[]): Channel[] {
  const top = Math.max(...channels.map(({ power }) => power));
  return channels.filter(({ power }) => power >= top * ratio);
}

/** Loudest first. */
function liveChannels(all: Float32Array[], sampleRate: number): Float32Array[] {
  const blockLength = Math.ceil(sampleRate * BLOCK_SECONDS);
  const measured = all.map((samples) => measure(samples, blockLength));
  const audible = within(WITHIN_20_DB, measured);
  const speaking = audible.filter(({ steady }) => !steady);
  return within(WITHIN_12_DB, speaking.length > 0 ? speaking : audible)
    .sort((a, b) => b.power - a.power)
    .map(({ samples }) => samples);
}

function polarity(lead: Float32Array, other: Float32Array): number {
  let product = 0;
  for (let i = 0; i < lead.length; i++) product += (lead[i] ?? 0) * (other[i] ?? 0);
  return product < 0 ? -1 : 1;
}

/**
 * A plain average halves a voice that is on one side and cancels one in opposite polarity. This
 * mixes only the channels that carry sound, in phase, at the level of the loudest.
 */
export function toMono(channels: Float32Array[], sampleRate: number): Float32Array {
  const live = channels.length > 1 ? liveChannels(channels, sampleRate) : channels;
  const [lead = new Float32Array()] = live;
  if (live.length < 2) return lead;
  const mix = new Float32Array(lead.length);
  for (const samples of live) {
    const gain = polarity(lead, samples) / live.length;
    for (let i = 0; i < mix.length; i++) mix[i] = (mix[i] ?? 0) + (samples[i] ?? 0) * gain;
  }
  const gain = peakOf(lead) / peakOf(mix);
  if (!Number.isFinite(gain)) return lead;
  for (let i = 0; i < mix.length; i++) mix[i] = (mix[i] ?? 0) * gain;
  return mix;
}
