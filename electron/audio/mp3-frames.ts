import { textAt, viewOf } from '../../shared/audio/wav-layout.ts';

const MPEG1_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_RATES = [44100, 48000, 32000];
/** By the header's version bits: MPEG 2.5, none, MPEG 2, MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
/** Some taggers leave padding between the tag and the sound. */
const MAX_PADDING = 16_384;

/** 0 if no Layer III frame starts here. */
function frameLength(bytes: Uint8Array, at: number): number {
  const [sync = 0, kind = 0, rates = 0] = bytes.subarray(at, at + 3);
  if (sync !== 0xff || (kind & 0xe6) !== 0xe2) return 0;
  const divisor = RATE_DIVISORS[(kind >> 3) & 3];
  const kbps = (divisor === 1 ? MPEG1_KBPS : MPEG2_KBPS)[rates >> 4];
  const rate = MPEG1_RATES[(rates >> 2) & 3];
  if (!divisor || !kbps || !rate) return 0;
  const bytesPerKbit = divisor === 1 ? 144_000 : 72_000;
  return Math.floor((bytesPerKbit * kbps * divisor) / rate) + ((rates >> 1) & 1);
}

/** Away from the start, it takes three frames in a row to tell sound from chance. */
export function firstMp3Frame(bytes: Uint8Array): number | null {
  if (frameLength(bytes, 0) > 0) return 0;
  for (let at = 1; at < Math.min(bytes.length, MAX_PADDING); at++) {
    const second = at + frameLength(bytes, at);
    if (second > at && frameLength(bytes, second + frameLength(bytes, second)) > 0) return at;
  }
  return null;
}

/** What the Xing header in the first frame promises, or 0 without one. */
function promisedFrames(bytes: Uint8Array): number {
  const at = textAt(bytes, 0, 42).search(/Xing|Info/);
  if (at < 0 || at + 12 > bytes.length) return 0;
  const view = viewOf(bytes);
  return view.getUint32(at + 4) & 1 ? view.getUint32(at + 8) : 0;
}

/** `bytes` start at the first frame. */
export function isWholeMp3(bytes: Uint8Array): boolean {
  let at = 0;
  let frames = 0;
  for (let length; (length = frameLength(bytes, at)) > 0; at += length) frames++;
  // A tag or junk follows, so the count says nothing about the end.
  if (at + 3 <= bytes.length) return true;
  return at <= bytes.length && bytes[at] !== 0xff && frames >= promisedFrames(bytes);
}
