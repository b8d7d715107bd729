import { DEFAULT_LOUDNESS } from '../../shared/api/sound.ts';

/** With a true minus sign. */
function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${Math.abs(value)}`;
}

const TARGETS = new Map([
  [-26, 'Very quiet'],
  [-23, 'Quiet'],
  [DEFAULT_LOUDNESS, 'Normal'],
  [-18, 'A little louder'],
  [-16, 'Loud'],
  [-14, 'Very loud'],
]);

/** The targets on offer, with the project's own if it is none of them. */
export function targetChoices(current: number): { loudness: number; words: string }[] {
  return [...new Set([...TARGETS.keys(), current])]
    .sort((a, b) => a - b)
    .map((loudness) => ({
      loudness,
      words: `${TARGETS.get(loudness) ?? 'Custom'} (${signed(loudness)} LUFS)`,
    }));
}

export function offsetWords(offset: number): string {
  if (offset === 0) return 'Like the others';
  return `${Math.abs(offset)} dB ${offset < 0 ? 'quieter' : 'louder'}`;
}
