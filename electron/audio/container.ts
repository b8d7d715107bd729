import {
  isWav,
  readWavLayout,
  textAt,
  UNKNOWN_LENGTH,
  viewOf,
} from '../../shared/audio/wav-layout.ts';
import { firstMp3Frame, isWholeMp3 } from './mp3-frames.ts';

/** ffmpeg decodes most cut files without complaint, so their framing is checked here. */
export interface Container {
  /** ffmpeg's name for the format. */
  demuxer: 'wav' | 'aiff' | 'flac' | 'ogg' | 'mov' | 'mp3';
  whole: boolean;
  /** Samples per channel, where only decoding can show that some are missing. */
  promisedSamples?: number;
}

/** The length of the ID3 tag that `bytes` start with, or 0. */
export function tagLength(bytes: Uint8Array): number {
  if (textAt(bytes, 0, 3) !== 'ID3') return 0;
  const size = bytes.subarray(6, 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
  const footer = (bytes[5] ?? 0) & 0x10 ? 10 : 0;
  return 10 + size + footer;
}

function isWholeAiff(bytes: Uint8Array): boolean {
  for (let start = 20; start <= bytes.length;) {
    const size = viewOf(bytes).getUint32(start - 4);
    if (textAt(bytes, start - 8) === 'SSND') {
      return size >= UNKNOWN_LENGTH || start + size <= bytes.length;
    }
    start += size + (size % 2) + 8;
  }
  return false;
}

export function oggPageAt(bytes: Uint8Array, at: number): { end: number; isLast: boolean } {
  const body = at + 27 + (bytes[at + 26] ?? 0);
  return {
    end: bytes.subarray(at + 27, body).reduce((end, size) => end + size, body),
    isLast: ((bytes[at + 5] ?? 0) & 4) !== 0,
  };
}

/** Opus is often saved as it streams, and then has no mark on its last page. */
export function isOpus(ogg: Uint8Array): boolean {
  return textAt(ogg, 28, 8) === 'OpusHead';
}

function isWholeOgg(bytes: Uint8Array): boolean {
  let page = { end: 0, isLast: false };
  while (textAt(bytes, page.end) === 'OggS') page = oggPageAt(bytes, page.end);
  return page.isLast ? page.end <= bytes.length : page.end === bytes.length && isOpus(bytes);
}

function isWholeMp4(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  const missing = new Set(['moov', 'mdat']);
  for (let at = 0; at + 8 <= bytes.length;) {
    const name = textAt(bytes, at + 4);
    let size = view.getUint32(at) || bytes.length - at;
    if (size === 1 && at + 16 <= bytes.length) size = Number(view.getBigUint64(at + 8));
    if (size < 8 || at + size > bytes.length) {
      return missing.size === 0 && !['mdat', 'moof'].includes(name);
    }
    missing.delete(name);
    at += size;
  }
  return missing.size === 0;
}

function flacContainer(bytes: Uint8Array): Container {
  if (bytes.length < 42) return { demuxer: 'flac', whole: false };
  const promisedSamples = Number(viewOf(bytes).getBigUint64(18) & 0xf_ffff_ffffn);
  return { demuxer: 'flac', whole: true, promisedSamples };
}

/** Starting ffmpeg takes far longer than reading such a file. */
export function isPlainWav(file: Uint8Array): boolean {
  return (readWavLayout(file)?.coding ?? 'compressed') !== 'compressed';
}

/** Goes by the content, never the name. Null if it is none of the formats that Cuebooth reads. */
export function containerOf(file: Uint8Array): Container | null {
  let bytes = file;
  while (tagLength(bytes) > 0) bytes = bytes.subarray(tagLength(bytes));
  if (bytes.length === 0) return { demuxer: 'mp3', whole: false };
  if (isWav(bytes)) {
    return { demuxer: 'wav', whole: (readWavLayout(bytes)?.dataEnd ?? Infinity) <= bytes.length };
  }
  const start = textAt(bytes, 0, 12);
  if (/^FORM.{4}AIF[FC]/s.test(start)) return { demuxer: 'aiff', whole: isWholeAiff(bytes) };
  if (start.startsWith('fLaC')) return flacContainer(bytes);
  if (start.startsWith('OggS')) return { demuxer: 'ogg', whole: isWholeOgg(bytes) };
  if (start.startsWith('ftyp', 4)) return { demuxer: 'mov', whole: isWholeMp4(bytes) };
  const frame = firstMp3Frame(bytes);
  return frame === null ? null : { demuxer: 'mp3', whole: isWholeMp3(bytes.subarray(frame)) };
}
