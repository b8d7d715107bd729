import type { Capture } from '../capture.ts';
import type { Span } from '../edit.ts';
import { durationOf, type Pcm } from '../pcm.ts';
import { cutEnds, holes } from './breaks.ts';
import { clippedSpans } from './clipping.ts';
import { SILENCE_DB, together } from './decibels.ts';
import { envelopeOf } from './envelope.ts';
import { hissWithin, humDb, noiseFloors } from './noise.ts';
import { findSounds, loudestHeldDb } from './sounds.ts';
import { grouped, rounded, secondsOf } from './spans.ts';
import { levelOf, spokenSounds, type Phrase } from './speech.ts';
import { trimAround } from './trim.ts';

/**
 * Measurements of a take, stored with it for good. Times are seconds in the stored audio, and
 * levels dBFS. Faults keep their places, so that an edit can leave them out.
 */
export interface Analysis {
  /** The automatic trim. A silent take is kept whole. */
  trim: Span;
  /** In order. Empty for a silent take. */
  speech: Phrase[];
  noiseDb: number;
  clipped: Span[];
  cutOff: Span[];
  dropouts: Span[];
}

/** A steady sound above this is a held note or a scream, and not the room. */
const LOUDEST_ROOM_DB = -26;
/** A steady sound this close to the level of the speech is the voice itself. */
const HELD_NOTE_RANGE = 12;
/** The ear is less keen at 50 and 60 Hz. */
const HUM_DISCOUNT = 5;
/** A shorter gap lies between words, and counts as speaking time. */
const PAUSE = 0.25;

function tenths(db: number): number {
  return Math.round(db * 10) / 10;
}

function places(faults: Span[]): Span[] {
  return grouped(
    faults.toSorted((a, b) => a.start - b.start),
    0.05,
  ).map(rounded);
}

/** `capture` is null for a file from elsewhere. */
export function analyse(pcm: Pcm, capture: Capture | null): Analysis {
  const whole = { start: 0, end: Math.max(durationOf(pcm), 1 / pcm.sampleRate) };
  const envelope = envelopeOf(pcm);
  let floors = noiseFloors(envelope);
  if (together(floors) > Math.max(LOUDEST_ROOM_DB, loudestHeldDb(envelope) - 4)) {
    floors = floors.map(() => SILENCE_DB);
  }
  const sounds = findSounds(envelope, floors);
  const spoken = spokenSounds(sounds, capture, whole.end);
  const speech = grouped(spoken, PAUSE)
    .filter(({ parts }) => parts.some(({ held }) => held))
    .map((phrase) => ({
      ...rounded(phrase),
      db: tenths(levelOf(phrase.parts.filter(({ held }) => held))),
    }));
  const [first, last] = [speech[0], speech.at(-1)];
  if (!first || !last) {
    const noiseDb = tenths(together(floors));
    return { trim: whole, speech, noiseDb, clipped: [], cutOff: [], dropouts: [] };
  }

  const speechDb = levelOf(speech);
  const hiss = hissWithin(envelope, { start: first.start, end: last.end });
  const steady = Math.max(together(floors), hiss < speechDb - HELD_NOTE_RANGE ? hiss : SILENCE_DB);
  const gaps = (capture?.gaps ?? []).map((start) => ({ start, end: start + 0.001 }));
  return {
    trim: trimAround(spoken, sounds, speechDb - together(floors), whole),
    speech,
    noiseDb: tenths(together([steady, humDb(pcm, 1) - HUM_DISCOUNT])),
    clipped: places(clippedSpans(pcm, secondsOf(speech))),
    cutOff: places(cutEnds(pcm, spoken, speechDb, steady)),
    dropouts: places([...gaps, ...holes(pcm, envelope, speechDb)]),
  };
}
