import type { Span } from '../edit.ts';
import type { Pcm } from '../pcm.ts';
import { decibelsOf, SILENCE_DB } from './decibels.ts';
import { BLANK_DB, type Envelope } from './envelope.ts';

/** Steady noise keeps most of its frames within this many decibels. */
const PILE_WIDTH = 4;
/** A vowel can be as steady as noise, but not for this many frames from first to last. */
const LASTING = 60;

/**
 * Noise is the level on which a band rests: frames pile up there, and few lie below. The quietest
 * moment would not do, since in a clean take with no pause that moment is still speech.
 */
function restingLevel(levels: Float32Array, lasting: number): number {
  const counts = new Array<number>(-SILENCE_DB).fill(0);
  for (const level of levels) {
    const bin = Math.min(Math.floor(level), -1) - SILENCE_DB;
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  const between = (from: number, to: number): number => {
    let sum = 0;
    for (let bin = from; bin < Math.min(to, counts.length); bin++) sum += counts[bin] ?? 0;
    return sum;
  };
  const piles = counts.map((_, bin) => between(bin, bin + PILE_WIDTH));
  const enough = Math.max(15, levels.length * 0.03);
  const bin = piles.findIndex(
    (pile, at) =>
      pile >= enough &&
      pile >= 4 * between(0, at) &&
      pile >= (piles[at + 1] ?? 0) &&
      pile >= 1.5 * (piles[at + PILE_WIDTH] ?? 0),
  );
  if (bin < 0) return SILENCE_DB;
  const rests = (level: number): boolean =>
    level >= SILENCE_DB + bin && level < SILENCE_DB + bin + PILE_WIDTH;
  if (levels.findLastIndex(rests) - levels.findIndex(rests) < lasting) return SILENCE_DB;
  const pile = levels.filter(rests);
  return pile.reduce((sum, level) => sum + level, 0) / Math.max(1, pile.length);
}

/** The steady noise in each band. Digital silence, and the frames that border it, are left out. */
export function noiseFloors({ levels, bands }: Envelope): number[] {
  const live = levels.map((level, i) =>
    Number(Math.min(levels[i - 2] ?? 0, level, levels[i + 2] ?? 0) > BLANK_DB),
  );
  const lasting = Math.min(LASTING, levels.length * 0.8);
  const floors = bands.map((band) =>
    restingLevel(
      band.filter((_, i) => live[i]),
      lasting,
    ),
  );
  // Hum is in the bass and hiss in the treble. What rests in the middle alone is a level voice.
  const [bass, , treble] = floors;
  return bass === SILENCE_DB && treble === SILENCE_DB ? floors.fill(SILENCE_DB) : floors;
}

/** The hiss between the words of a stretch of speech, which a gate takes away only around it. */
export function hissWithin({ levels, bands, frameSeconds }: Envelope, speech: Span): number {
  const [from, to] = [speech.start / frameSeconds, speech.end / frameSeconds];
  const treble = bands.at(-1) ?? levels;
  return restingLevel(
    treble.subarray(from, to).filter((level) => level > BLANK_DB),
    LASTING,
  );
}

/** A fifth of a second holds whole cycles of both 50 and 60 Hz, and tells them apart. */
const BLOCK_SECONDS = 0.2;
const BLOCK_POINTS = 400;

function powerAt(block: Float64Array, hertz: number): number {
  const turn = 2 * Math.cos((2 * Math.PI * hertz * BLOCK_SECONDS) / BLOCK_POINTS);
  let last = 0;
  let before = 0;
  for (const point of block) {
    const next = point + turn * last - before;
    before = last;
    last = next;
  }
  return (2 * (last * last + before * before - turn * last * before)) / BLOCK_POINTS ** 2;
}

/** Averages to 1 over its length. Keeps a deep voice and rumble from leaking into the mains' pitch. */
const HANN = Float64Array.from(
  { length: BLOCK_POINTS },
  (_, i) => 1 - Math.cos((2 * Math.PI * i) / BLOCK_POINTS),
);

/** The lasting level of the first `harmonics` of 50 or 60 Hz mains, whichever is louder. */
export function humDb({ samples, sampleRate }: Pcm, harmonics: number): number {
  const step = (sampleRate * BLOCK_SECONDS) / BLOCK_POINTS;
  const blocks: Float64Array[] = [];
  for (let start = 0; start + step * BLOCK_POINTS <= samples.length; start += step * BLOCK_POINTS) {
    const block = new Float64Array(BLOCK_POINTS);
    for (let point = 0; point < BLOCK_POINTS; point++) {
      const from = Math.floor(start + point * step);
      const to = Math.floor(start + (point + 1) * step);
      let sum = 0;
      for (let i = from; i < to; i++) sum += samples[i] ?? 0;
      block[point] = ((HANN[point] ?? 0) * sum) / (to - from) || 0;
    }
    if (block.some((point) => point !== 0)) blocks.push(block);
  }
  const lasting = (hertz: number): number =>
    Float64Array.from(blocks, (block) => powerAt(block, hertz)).sort()[blocks.length >> 2] ?? 0;
  const hum = (mains: number): number =>
    Array.from({ length: harmonics }, (_, n) => lasting(mains * (n + 1))).reduce((a, b) => a + b);
  return decibelsOf(Math.max(hum(50), hum(60)));
}
