import { FLOAT_TAG } from '../../../shared/audio/wav-layout.ts';

export const HEADER_BYTES = 44;
/** Players and ffmpeg take this to mean "to the end of the file", even beyond 4 GB. */
const NO_LENGTH = 0xffffffff;

/** The header of a float WAV file that is whole wherever it stops, so that it needs no closing. */
export function endlessHeader({
  sampleRate,
  channels,
}: {
  sampleRate: number;
  channels: number;
}): Uint8Array {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write('RIFF', 0);
  header.writeUInt32LE(NO_LENGTH, 4);
  header.write('WAVEfmt ', 8);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(FLOAT_TAG, 20);
  header.writeUInt16LE(channels, 22);
  header.writeUInt32LE(sampleRate, 24);
  header.writeUInt32LE(sampleRate * channels * 4, 28);
  header.writeUInt16LE(channels * 4, 32);
  header.writeUInt16LE(32, 34);
  header.write('data', 36);
  header.writeUInt32LE(NO_LENGTH, 40);
  return header;
}
