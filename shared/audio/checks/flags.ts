import { keptSpans, type Edit } from '../edit.ts';
import type { Analysis } from './analysis.ts';

export const FLAGS = [
  'clipped',
  'silent',
  'quiet',
  'noisy',
  'cut-off',
  'dropout',
  'length',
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
};

export function flagsOf(analysis: Analysis, text: string, edit: Edit): Flag[] {
  if (analysis.speech.length === 0) return ['silent'];
  const kept = keptSpans(edit);
  const failed: Partial<Record<Flag, boolean>> = {
    quiet: analysis.speechDb < -42,
    dropout: analysis.dropouts.some((gap) =>
      kept.some(({ start, end }) => gap.start < end && gap.end > start),
    ),
    length: isSlip(analysis, text),
  };
  return FLAGS.filter((flag) => failed[flag]);
}

export function isSlip({ speech }: Analysis, text: string): boolean {
  return speech.reduce((sum, { start, end }) => sum + end - start, 0) <= text.length / 100;
}
