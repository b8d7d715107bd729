import type { Capture } from '../capture.ts';
import type { Span } from '../edit.ts';
import { decibelsOf, powerOf } from './decibels.ts';
import type { Sound } from './sounds.ts';

/** Speech with its average level. */
export interface Phrase extends Span {
  db: number;
}

/** A held sound within this many decibels of the loudest is a word, however far off it lies. */
const WORD_RANGE = 35;
/** Even full gain would bring up no voice from below this. */
const FAINTEST_WORD_DB = -70;
/** Seconds from the speech within which a fainter held sound, or a burst, belongs to it. */
const MURMUR_REACH = 0.6;
const BURST_REACH = 0.25;
/** The longest silence between a vowel and the release of its final "p", "t" or "k". */
const CLOSURE = 0.14;
/** A brief first consonant, such as "th" or "b", is this close to its vowel and this much softer. */
const ONSET = { seconds: 0.08, softerDb: 14 };
/** A key is heard up to 150 ms after its stamp, and its release up to 150 ms after that. */
const KEY_WINDOW = { before: 0.05, after: 0.34 };

export function levelOf(phrases: Phrase[]): number {
  let energy = 0;
  let seconds = 0;
  for (const { start, end, db } of phrases) {
    energy += powerOf(db) * (end - start);
    seconds += end - start;
  }
  return decibelsOf(energy / seconds);
}

/** The pre-roll may catch the end of the line before, and the tail the start of a remark after. */
function withoutNeighbours(words: Sound[], capture: Capture | null, duration: number): Sound[] {
  return words.filter((word, i) => {
    const [before, after] = [words[i - 1], words[i + 1]];
    const earlier =
      word.start === 0 &&
      word.end < (capture?.startKey ?? 0) &&
      (after?.start ?? 0) - word.end > MURMUR_REACH;
    const later =
      word.end >= duration &&
      word.start > (capture?.stopKey ?? Infinity) &&
      word.start - (before?.end ?? Infinity) > MURMUR_REACH;
    return !earlier && !later;
  });
}

function isAtKey({ start }: Sound, capture: Capture | null): boolean {
  return [capture?.startKey, capture?.stopKey].some(
    (key) =>
      typeof key === 'number' && start > key - KEY_WINDOW.before && start < key + KEY_WINDOW.after,
  );
}

/** The sounds from the first of the performance to its last. None if nobody speaks. */
export function spokenSounds(sounds: Sound[], capture: Capture | null, duration: number): Sound[] {
  const held = sounds.filter((sound) => sound.held && sound.db > FAINTEST_WORD_DB);
  const loudest = held.reduce((most, { db }) => Math.max(most, db), -Infinity);
  const loud = held.filter(({ db }) => db > loudest - WORD_RANGE);
  const words = withoutNeighbours(loud, capture, duration);
  let [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return [];

  const speechDb = levelOf(words);
  const belongs = (sound: Sound, gap: number): boolean =>
    sound.held ? gap <= MURMUR_REACH : gap <= BURST_REACH && !isAtKey(sound, capture);
  for (const sound of sounds.slice(0, sounds.indexOf(first)).reverse()) {
    const gap = first.start - sound.end;
    const consonant: boolean =
      first.held && gap <= ONSET.seconds && sound.peakDb < speechDb - ONSET.softerDb;
    if (belongs(sound, gap) || consonant) first = sound;
  }
  for (const sound of sounds.slice(sounds.indexOf(last) + 1)) {
    const gap = sound.start - last.end;
    // A soft click here cannot be told from a final plosive, and losing that would be worse.
    const plosive: boolean = last.held && gap <= CLOSURE && sound.peakDb < speechDb;
    if (belongs(sound, gap) || plosive) last = sound;
  }
  return sounds.slice(sounds.indexOf(first), sounds.indexOf(last) + 1);
}
