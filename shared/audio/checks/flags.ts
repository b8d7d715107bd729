import { editedDuration, keptSpans, type Edit, type Span } from '../edit.ts';
import type { Analysis } from './analysis.ts';
import { readingTime } from './reading-time.ts';
import { overlap, secondsOf } from './spans.ts';
import { levelOf } from './speech.ts';

export const FLAGS = [
  'clipped',
  'silent',
  'quiet',
  'noisy',
  'cut-off',
  'dropout',
  'length',
  'wrong-line',
] as const;

/** A check that a take has failed. */
export type Flag = (typeof FLAGS)[number];

export const FLAG_ADVICE: Record<Flag, { name: string; advice: string }> = {
  clipped: {
    name: 'Distorted',
    advice:
      'Your voice was too loud for the microphone. Turn its gain down or move back a little, then record again.',
  },
  silent: {
    name: 'No voice',
    advice:
      'Nobody can be heard in this take. Check that the right microphone is chosen and is not muted.',
  },
  quiet: {
    name: 'Too quiet',
    advice:
      'Your voice is very faint. Turn the microphone’s gain up or move closer, then record again.',
  },
  noisy: {
    name: 'Noisy',
    advice:
      'Hiss or hum can be heard behind your voice. Move closer to the microphone, and switch off fans and other machines.',
  },
  'cut-off': {
    name: 'Cut off',
    advice:
      'The recording starts or stops in the middle of a word. Record again, and leave a moment before and after the line.',
  },
  dropout: {
    name: 'Gap in the sound',
    advice:
      'A piece of the sound is missing. Close other programs, check the microphone’s cable, and record again.',
  },
  length: {
    name: 'Odd length',
    advice:
      'This take is much shorter or longer than its words need. Listen to check that it holds the whole line, once.',
  },
  'wrong-line': {
    name: 'Wrong line?',
    advice: 'This sounds more like a line next to it. Listen to check that you read the right one.',
  },
};

const QUIET_DB = -38;
/** Decibels by which speech must stand above the noise. */
export const LEAST_CLEARANCE = 28;

/** The checks that the edited take fails, in the order of `FLAGS`. */
export function flagsOf(analysis: Analysis, text: string, edit: Edit): Flag[] {
  const kept = keptSpans(edit);
  const speech = analysis.speech
    .map((phrase) => ({ ...phrase, end: phrase.start + overlap(phrase, kept) }))
    .filter(({ start, end }) => start < end);
  if (speech.length === 0) return ['silent'];

  const heard = (faults: Span[]): boolean => faults.some((fault) => overlap(fault, kept) > 0);
  const speechDb = levelOf(speech);
  const seconds = secondsOf(speech);
  const { least, most } = readingTime(text);
  const failed: Partial<Record<Flag, boolean>> = {
    clipped: heard(analysis.clipped),
    quiet: speechDb < QUIET_DB,
    noisy: speechDb - analysis.noiseDb < LEAST_CLEARANCE,
    'cut-off': heard(analysis.cutOff),
    dropout: heard(analysis.dropouts),
    length: seconds < least || seconds > most || editedDuration(edit) > most * 2,
  };
  return FLAGS.filter((flag) => failed[flag]);
}

/** A breath or a rustle, caught by a microphone that is set for speech, stays below this. */
const BREATH_DB = -52;

/** An accidental tap or a false start, which should not take the place of another take. */
export function isSlip({ speech }: Analysis, text: string): boolean {
  return levelOf(speech) < BREATH_DB || secondsOf(speech) < readingTime(text).least * 0.6;
}
