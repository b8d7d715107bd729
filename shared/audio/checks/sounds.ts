import type { Span } from '../edit.ts';
import { decibelsOf, powerOf, SILENCE_DB } from './decibels.ts';
import { BLANK_DB, type Envelope } from './envelope.ts';

/** An unbroken stretch that rises above the room. */
export interface Sound extends Span {
  /** Whether it holds its level as a voice does. A click or a plosive only strikes and dies away. */
  held: boolean;
  /** Its loudest frame. */
  peakDb: number;
  /** Its average, leaving out the gaps between syllables. */
  db: number;
}

/** Decibels over the noise in a band at which a sound goes on, and which it must reach somewhere. */
const AUDIBLE = 5;
const DISTINCT = 9;
/** Sound this far below the loudest syllable is reverberation. */
const RANGE = 50;
const HELD_FRAMES = 4;

/** The highest level that lasts 50 ms, which a click does not. */
export function loudestHeldDb({ levels }: Envelope): number {
  let loudest = SILENCE_DB;
  for (let i = 0; i + 5 <= levels.length; i++) {
    if ((levels[i] ?? 0) > loudest) {
      loudest = Math.max(loudest, Math.min(...levels.subarray(i, i + 5)));
    }
  }
  return loudest;
}

function isStrike(levels: Float32Array, frame: number): boolean {
  const level = levels[frame] ?? SILENCE_DB;
  return (
    level - (levels[frame - 2] ?? SILENCE_DB) >= 6 && level - (levels[frame + 4] ?? SILENCE_DB) >= 8
  );
}

/** Neither part of a strike nor dying away after one. */
function isHeld(levels: Float32Array, frame: number): boolean {
  for (let i = frame - 3; i <= frame + 1; i++) if (isStrike(levels, i)) return false;
  return (levels[frame] ?? SILENCE_DB) > (levels[frame - 5] ?? SILENCE_DB) - 2;
}

/** A curt syllable can start and stop like a strike, but it stays loud for 60 ms. */
function staysNear(levels: Float32Array, peakDb: number): boolean {
  let run = 0;
  return levels.some((level) => (run = level > peakDb - 8 ? run + 1 : 0) >= 6);
}

function averageDb(levels: Float32Array, aboveDb: number): number {
  const active = levels.filter((level) => level >= aboveDb);
  return decibelsOf(active.reduce((sum, level) => sum + powerOf(level), 0) / active.length);
}

export function findSounds(envelope: Envelope, floors: number[]): Sound[] {
  const { levels, bands, frameSeconds } = envelope;
  const faintest = Math.max(BLANK_DB, loudestHeldDb(envelope) - RANGE);
  const rises = levels.map((level, i) => {
    let rise = 0;
    for (const [b, band] of bands.entries()) {
      const inBand = band[i] ?? SILENCE_DB;
      const floor = floors[b] ?? SILENCE_DB;
      if (inBand > faintest) rise = Math.max(rise, inBand - floor);
    }
    return level > SILENCE_DB ? rise : 0;
  });

  const sounds: Sound[] = [];
  for (let from = 0, to = 0; from < levels.length; from = ++to) {
    let distinct = 0;
    let held = 0;
    for (; (rises[to] ?? 0) >= AUDIBLE; to++) {
      if ((rises[to] ?? 0) < DISTINCT) continue;
      distinct++;
      if (held < HELD_FRAMES && (levels[to] ?? 0) > faintest && isHeld(levels, to)) held++;
    }
    if (distinct === 0) continue;
    const own = levels.subarray(from, to);
    const peakDb = own.reduce((most, level) => Math.max(most, level));
    sounds.push({
      start: from * frameSeconds,
      end: to * frameSeconds,
      held: held >= HELD_FRAMES || staysNear(own, peakDb),
      peakDb,
      db: averageDb(own, peakDb - 30),
    });
  }
  return sounds;
}
