import type { Pcm } from '../pcm.ts';
import type { Stretch } from './bursts.ts';
import { Cepstra, DIMENSIONS } from './cepstra.ts';
import {
  FRAMES_PER_SECOND,
  framesIn,
  SpectrogramWriter,
  warped,
  type Spectrogram,
} from './spectrogram.ts';
import { ANY_WORDS, type Synthesiser } from './synthesiser.ts';
import { ANY_UNIT, QUIET_UNIT, Tally } from './voice-model.ts';

/** Lines are spoken until each phone has been heard this often. */
const EXAMPLES = 16;
const MOST_LINES = 250;
const LONGEST_SAMPLE = 300;
/** A phone has a unit for each stretch of about this many seconds, and two at least. */
const UNIT_SECONDS = 0.042;
const SILENT_SAMPLE = 0.004;
const LIQUID = /^[lrɹʁɾ]$/;
const VOWEL = /^[aeiouyæɐɑɒɔəɚɛɜɨɪɯʊʌʏøœᵻ]/;

/**
 * The script's phones as the synthesiser says them. Only a sample of the lines is spoken, so a
 * script of any size costs about the same.
 */
export interface Reference {
  /** Each line as a row of units: the start, middle and end of its phones. */
  lines: Uint16Array[];
  /** The units of each phone. */
  phones: number[][];
  unitCount: number;
  sample: Spectrogram;
  /** Frames of the sample, end to end. */
  spoken: (Stretch & { units: number[] })[];
}

/** Such as "...", or a stand-in alone. */
export function isWordless(line: Uint16Array): boolean {
  return line.every((unit) => unit === ANY_UNIT);
}

/** An "l" or "r" with no vowel after it is another sound in most languages, and gets its own units. */
function inContext(phones: string[]): string[] {
  return phones.map((phone, i) =>
    LIQUID.test(phone) && !VOWEL.test(phones[i + 1] ?? '') ? `${phone}.` : phone,
  );
}

/** A whole game has millions of phones, so lines hold only their places in `alphabet`. */
interface Spelling {
  alphabet: string[];
  lines: Uint16Array[];
}

function spellingOf(
  texts: string[],
  synthesiser: Synthesiser,
  progress: (done: number) => void,
): Spelling {
  const places = new Map<string, number>();
  const placeOf = (phone: string): number => {
    if (!places.has(phone)) places.set(phone, places.size);
    return places.get(phone) ?? 0;
  };
  const lines = texts.map((text, line) => {
    if (line % 200 === 0) progress(line / texts.length);
    return new Uint16Array(inContext(synthesiser.phonesOf(text)).map(placeOf));
  });
  return { alphabet: [...places.keys()], lines };
}

function sampleOf({ alphabet, lines }: Spelling): number[] {
  const anyWords = alphabet.indexOf(ANY_WORDS);
  const heard = new Map<number, number>();
  const chosen = new Set<number>();
  // Rare phones come first, so that the limit cannot leave one unheard.
  for (const wanted of [1, EXAMPLES]) {
    for (const [line, all] of lines.entries()) {
      if (chosen.size >= MOST_LINES) break;
      const phones = [...all.subarray(0, LONGEST_SAMPLE / 2)].filter((phone) => phone !== anyWords);
      const news = phones.filter((phone) => (heard.get(phone) ?? 0) < wanted).length;
      if (chosen.has(line) || news <= (wanted === 1 ? 0 : phones.length / 12)) continue;
      chosen.add(line);
      for (const phone of phones) heard.set(phone, (heard.get(phone) ?? 0) + 1);
    }
  }
  return [...chosen];
}

/** Where the sound before `time` ends. The silence before a "t" is counted to the phone before. */
function soundEnd({ samples, sampleRate }: Pcm, earliest: number, time: number): number {
  let at = Math.round(time * sampleRate);
  while (at > earliest * sampleRate && Math.abs(samples[at - 1] ?? 0) < SILENT_SAMPLE) at--;
  return at / sampleRate;
}

export function referenceOf(
  texts: string[],
  synthesiser: Synthesiser,
  progress: (done: number) => void = () => undefined,
): Reference {
  const spelt = spellingOf(texts, synthesiser, progress);
  let writer: SpectrogramWriter | undefined;
  const heard = new Map<string, { start: number; end: number }[]>();
  let offset = 0;
  for (const line of sampleOf(spelt)) {
    const { pcm, phones } = synthesiser.speak((texts[line] ?? '').slice(0, LONGEST_SAMPLE));
    const starts = phones.map(({ start }, i) => {
      const before = phones[i - 1];
      return before?.phone ? soundEnd(pcm, before.start + 0.02, start) : start;
    });
    for (const [i, phone] of inContext(phones.map((each) => each.phone)).entries()) {
      const [start = 0, end = 0] = starts.slice(i, i + 2);
      if (!heard.has(phone)) heard.set(phone, []);
      if (end > start) heard.get(phone)?.push({ start: offset + start, end: offset + end });
    }
    (writer ??= new SpectrogramWriter(pcm.sampleRate)).write(pcm.samples);
    offset += pcm.samples.length / pcm.sampleRate;
  }

  const unitsOf = new Map<string, number[]>();
  const spoken: Reference['spoken'] = [];
  let unitCount = Math.max(QUIET_UNIT, ANY_UNIT) + 1;
  // A frame's middle lies most of a frame after its start.
  const frameAt = (time: number): number => Math.round(time * FRAMES_PER_SECOND - 0.3);
  for (const [phone, spans] of heard) {
    if (spans.length === 0) continue;
    const seconds = spans.reduce((sum, { start, end }) => sum + end - start, 0) / spans.length;
    const length = Math.max(2, Math.min(3, Math.round(seconds / UNIT_SECONDS)));
    const units = phone ? Array.from({ length }, () => unitCount++) : [QUIET_UNIT];
    if (phone) unitsOf.set(phone, units);
    for (const { start, end } of spans)
      spoken.push({ from: frameAt(start), to: frameAt(end), units });
  }
  // A phone that was never spoken is usually two that were, written as one.
  const spell = spelt.alphabet.map((phone): number[] =>
    phone === ANY_WORDS
      ? [ANY_UNIT]
      : (unitsOf.get(phone) ?? Array.from(phone).flatMap((letter) => unitsOf.get(letter) ?? [])),
  );
  const lines = spelt.lines.map(
    (phones) => new Uint16Array([...phones].flatMap((phone) => spell[phone] ?? [])),
  );
  const sample = writer?.finish() ?? new Uint8Array();
  return { lines, phones: [...unitsOf.values()], unitCount, sample, spoken };
}

/** Joins the stretches that touch, which are quicker to go through. */
function phrasesOf(stretches: Stretch[]): Stretch[] {
  const phrases: Stretch[] = [];
  for (const { from, to } of stretches.toSorted((a, b) => a.from - b.from)) {
    const last = phrases.at(-1);
    if (last?.to === from) last.to = to;
    else phrases.push({ from, to });
  }
  return phrases;
}

/** How each unit sounds in the synthetic voice, with its frequencies raised by `warp`. */
export function tallyOf(reference: Reference, mask: Float64Array, warp: number): Tally {
  const { sample, spoken, unitCount } = reference;
  const tally = new Tally(unitCount);
  const sound = warped(sample, warp);
  const stretches = spoken.filter(({ units }) => units[0] !== QUIET_UNIT);
  const cepstra = new Cepstra({ sound, stretches: phrasesOf(stretches) }, mask);
  for (const { from, to, units } of spoken) {
    const frames = Math.min(to, framesIn(sound)) - from;
    if (frames <= 0) continue;
    const values = cepstra.of({ from, to: from + frames });
    for (let frame = 0; frame < frames; frame++) {
      const unit = units[Math.floor(((frame + 0.5) / (to - from)) * units.length)] ?? 0;
      tally.add(unit, values.subarray(frame * DIMENSIONS, (frame + 1) * DIMENSIONS));
    }
  }
  return tally;
}
