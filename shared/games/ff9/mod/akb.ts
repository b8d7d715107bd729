import { textAt, viewOf } from '../../../audio/wav-layout.ts';

/* An `.akb.bytes` file is a header, an untouched Ogg Vorbis file, and zeros up to a round size. */

const HEADER_BYTES = 0x130;
const ALIGNMENT = 16;
const FILE_SIZE_AT = 0x08;
const SAMPLE_RATE_AT = 0xe6;
const OGG_SIZE_AT = 0xe8;

/** The header has 16 bits for it. */
export const HIGHEST_RATE = 0xffff;

/**
 * The 32-bit words that Memoria writes alike for every sound, mono included, with their offsets.
 * The loop points stay 0, since any other end makes a line repeat.
 */
const FIXED_WORDS: [word: number, offsets: number[]][] = [
  [0x32424b41, [0x00]], // AKB2
  [0x00100000, [0x04, 0x10, 0x50]],
  [1, [0x0c, 0x34]],
  [0x20, [0x14]],
  [0x00300101, [0x20]],
  [0x3f800000, [0x24, 0x108, 0x10c, 0x110, 0x114]],
  [0x4002, [0x28]],
  [0x0180007c, [0x2c]],
  [0xff, [0x30]],
  [0x41f00000, [0x3c]],
  [0xc0, [0x54]],
  [2, [0x60]],
  [0x4040, [0x7c, 0x94, 0xac, 0xc4]],
  [0x00020500, [0xe0]],
  [0x40, [0xe4]],
  [0x10, [0xf8]],
];

/** Null if the first packet does not announce Vorbis. */
function vorbisRate(ogg: Uint8Array): number | null {
  const packet = ogg.subarray(27 + (ogg[26] ?? 0));
  const isVorbis = textAt(ogg, 0) === 'OggS' && textAt(packet, 0, 7) === '\x01vorbis';
  return isVorbis && packet.length >= 16 ? viewOf(packet).getUint32(12, true) : null;
}

export function wrapAkb(ogg: Uint8Array): Uint8Array {
  const rate = vorbisRate(ogg);
  if (rate === null || rate > HIGHEST_RATE) {
    throw new Error(`An AKB file can only hold Ogg Vorbis at up to ${HIGHEST_RATE} Hz.`);
  }
  const akb = new Uint8Array(HEADER_BYTES + Math.ceil(ogg.length / ALIGNMENT) * ALIGNMENT);
  const header = viewOf(akb);
  for (const [word, offsets] of FIXED_WORDS) {
    for (const offset of offsets) header.setUint32(offset, word, true);
  }
  header.setUint32(FILE_SIZE_AT, akb.length, true);
  header.setUint16(SAMPLE_RATE_AT, rate, true);
  header.setUint32(OGG_SIZE_AT, ogg.length, true);
  akb.set(ogg, HEADER_BYTES);
  return akb;
}

/** The Ogg file inside. Null if this is no AKB file, is cut short, or holds another kind of sound. */
export function unwrapAkb(bytes: Uint8Array): Uint8Array | null {
  if (textAt(bytes, 0) !== 'AKB2' || textAt(bytes, HEADER_BYTES) !== 'OggS') return null;
  const end = HEADER_BYTES + viewOf(bytes).getUint32(OGG_SIZE_AT, true);
  return end > HEADER_BYTES && end <= bytes.length ? bytes.subarray(HEADER_BYTES, end) : null;
}
