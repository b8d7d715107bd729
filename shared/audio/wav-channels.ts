import { viewOf, type WavLayout } from './wav-layout.ts';

/** Each coding has its own loop: a call per sample would take several times as long. */
function readChannel(data: DataView, layout: WavLayout, channel: number): Float32Array {
  const { bytesPerSample: width, coding } = layout;
  const step = width * layout.channels;
  const count = Math.floor(data.byteLength / step);
  const samples = new Float32Array(count);
  let at = channel * width;
  if (coding === 'float') {
    for (let i = 0; i < count; i++, at += step) {
      const value = width === 4 ? data.getFloat32(at, true) : data.getFloat64(at, true);
      samples[i] = Number.isFinite(Math.fround(value)) ? value : 0;
    }
  } else if (width === 1) {
    for (let i = 0; i < count; i++, at += step) samples[i] = data.getUint8(at) / 0x80 - 1;
  } else if (width === 2) {
    for (let i = 0; i < count; i++, at += step) samples[i] = data.getInt16(at, true) / 0x8000;
  } else if (width === 3) {
    for (let i = 0; i < count; i++, at += step) {
      samples[i] = ((data.getInt8(at + 2) << 16) | data.getUint16(at, true)) / 0x800000;
    }
  } else {
    for (let i = 0; i < count; i++, at += step) samples[i] = data.getInt32(at, true) / 0x80000000;
  }
  return samples;
}

/** The samples of an uncompressed WAV file, by channel. NaN and infinity become silence. */
export function readWavChannels(bytes: Uint8Array, layout: WavLayout): Float32Array[] {
  const data = viewOf(bytes.subarray(layout.dataStart, layout.dataEnd));
  return Array.from({ length: layout.channels }, (_, index) => readChannel(data, layout, index));
}
