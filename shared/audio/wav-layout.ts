/** Where the sound lies in a WAV file, and how it is coded. */
export interface WavLayout {
  coding: 'integer' | 'float' | 'compressed';
  channels: number;
  sampleRate: number;
  bytesPerSample: number;
  dataStart: number;
  /** Lies past the end of the bytes when the file is cut short. */
  dataEnd: number;
}

export const INTEGER_TAG = 1;
export const FLOAT_TAG = 3;
const EXTENSIBLE_TAG = 0xfffe;

/** A program that writes to a pipe cannot know the length, and puts 2 or 4 GB or so instead. */
export const UNKNOWN_LENGTH = 0x7f000000;

export function textAt(bytes: Uint8Array, offset: number, length = 4): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function isWav(bytes: Uint8Array): boolean {
  return ['RIFF', 'RF64', 'BW64'].includes(textAt(bytes, 0)) && textAt(bytes, 8) === 'WAVE';
}

function readFormat(chunk: DataView): Omit<WavLayout, 'dataStart' | 'dataEnd'> {
  const outerTag = chunk.getUint16(0, true);
  const isExtensible = outerTag === EXTENSIBLE_TAG && chunk.byteLength >= 26;
  const tag = isExtensible ? chunk.getUint16(24, true) : outerTag;
  const channels = chunk.getUint16(2, true);
  const bytesPerSample = chunk.getUint16(12, true) / channels;
  const isInteger = tag === INTEGER_TAG && [1, 2, 3, 4].includes(bytesPerSample);
  const isFloat = tag === FLOAT_TAG && [4, 8].includes(bytesPerSample);
  const coding = isInteger ? 'integer' : isFloat ? 'float' : 'compressed';
  return { coding, channels, sampleRate: chunk.getUint32(4, true), bytesPerSample };
}

/** Null if this is no WAV file, or if it ends before its sound begins. */
export function readWavLayout(bytes: Uint8Array): WavLayout | null {
  if (!isWav(bytes)) return null;
  const view = viewOf(bytes);
  let format: ReturnType<typeof readFormat> | undefined;
  let rf64Length: number | undefined;
  for (let start = 20; start <= bytes.length;) {
    const name = textAt(bytes, start - 8);
    const size = view.getUint32(start - 4, true);
    if (name === 'data' && format) {
      const length = rf64Length ?? size;
      const headerIsFinal = view.getUint32(4, true) + 8 === bytes.length;
      const unknown = length >= UNKNOWN_LENGTH || (length === 0 && !headerIsFinal);
      return { ...format, dataStart: start, dataEnd: unknown ? bytes.length : start + length };
    }
    const chunk = viewOf(bytes.subarray(start, start + size));
    if (name === 'fmt ' && chunk.byteLength >= 16) format = readFormat(chunk);
    if (name === 'ds64' && chunk.byteLength >= 16) rf64Length = Number(chunk.getBigUint64(8, true));
    start += size + (size % 2) + 8;
  }
  return null;
}
