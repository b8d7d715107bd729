import type { Pcm } from './pcm.ts';
import { readWavChannels } from './wav-channels.ts';
import { HEADER_BYTES, wavHeader } from './wav-header.ts';
import { readWavLayout, viewOf } from './wav-layout.ts';

const SCALE_16 = 0x8000;
const SCALE_24 = 0x800000;

/** Faster than `Math.round`, with the same result for every sample. */
function to24Bit(sample: number): number {
  return Math.floor(sample * SCALE_24 + 0.5);
}

function bytesPerSample(samples: Float32Array): 2 | 3 | 4 {
  let width: 2 | 3 = 2;
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i] ?? 0;
    if (sample < -1 || sample >= 1 - 0.5 / SCALE_24) return 4;
    if (width === 2 && !Number.isInteger(sample * SCALE_16)) width = 3;
  }
  return width;
}

/**
 * 16-bit if that holds every sample exactly, float if 24-bit would clip, and otherwise 24-bit.
 * The same sound always gives the same bytes, because takes are named by their hash.
 */
export function encodeInterleaved(
  { samples, sampleRate }: Pcm,
  channels: number,
): Uint8Array<ArrayBuffer> {
  const width = bytesPerSample(samples);
  const size = samples.length * width;
  const bytes = new Uint8Array(HEADER_BYTES + size + (size % 2));
  bytes.set(wavHeader({ sampleRate, channels, bytesPerSample: width }, size));
  const view = viewOf(bytes);
  for (let i = 0, at = HEADER_BYTES; i < samples.length; i++, at += width) {
    const sample = samples[i] ?? 0;
    if (width === 2) {
      view.setInt16(at, sample * SCALE_16, true);
    } else if (width === 3) {
      const value = to24Bit(sample);
      view.setUint16(at, value, true);
      view.setInt8(at + 2, value >> 16);
    } else {
      view.setFloat32(at, Number.isFinite(sample) ? sample : 0, true);
    }
  }
  return bytes;
}

export function encodeWav(pcm: Pcm): Uint8Array<ArrayBuffer> {
  return encodeInterleaved(pcm, 1);
}

/** Reads what `encodeWav` wrote. */
export function decodeWav(bytes: Uint8Array): Pcm {
  const layout = readWavLayout(bytes);
  if (layout?.channels === 1 && layout.coding !== 'compressed' && layout.dataEnd <= bytes.length) {
    const [samples] = readWavChannels(bytes, layout);
    if (samples) return { sampleRate: layout.sampleRate, samples };
  }
  throw new Error('These bytes are not a whole, uncompressed mono WAV file.');
}
