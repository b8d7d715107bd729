import { FLOAT_TAG, INTEGER_TAG, viewOf, type WavLayout } from './wav-layout.ts';

export const HEADER_BYTES = 44;
/** Players and ffmpeg take this to mean "to the end of the file", even beyond 4 GB. */
const NO_LENGTH = 0xffffffff;

/**
 * Samples of four bytes are floats. Without `dataBytes`, the file is whole wherever it stops, and
 * so needs no closing.
 */
export function wavHeader(
  format: Pick<WavLayout, 'sampleRate' | 'channels' | 'bytesPerSample'>,
  dataBytes?: number,
): Uint8Array {
  const { sampleRate, channels, bytesPerSample } = format;
  const header = new Uint8Array(HEADER_BYTES);
  const view = viewOf(header);
  const text = new TextEncoder();
  const rest = dataBytes === undefined ? NO_LENGTH : HEADER_BYTES - 8 + dataBytes + (dataBytes % 2);
  header.set(text.encode('RIFF'), 0);
  view.setUint32(4, rest, true);
  header.set(text.encode('WAVEfmt '), 8);
  view.setUint32(16, 16, true);
  view.setUint16(20, bytesPerSample === 4 ? FLOAT_TAG : INTEGER_TAG, true);
  view.setUint16(22, channels, true);
  view.setUint32(24, sampleRate, true);
  view.setUint32(28, sampleRate * channels * bytesPerSample, true);
  view.setUint16(32, channels * bytesPerSample, true);
  view.setUint16(34, bytesPerSample * 8, true);
  header.set(text.encode('data'), 36);
  view.setUint32(40, dataBytes ?? NO_LENGTH, true);
  return header;
}
