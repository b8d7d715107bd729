/** Seconds per character at an ordinary pace. A character counts under the first that it matches. */
const PACES: [RegExp, number][] = [
  [/\p{sc=Han}/gu, 0.21],
  [/\p{sc=Hangul}/gu, 0.16],
  [/[\p{sc=Hiragana}\p{sc=Katakana}ー]/gu, 0.12],
  [/\p{L}/gu, 0.07],
];

/** Stand-ins and directions such as `*sigh*`, for which an actor may say something or nothing. */
export const OPTIONAL = /<[^<>]*>|\*[^*]*\*/g;
const DIGIT = /\p{N}/gu;
const DRAWN_OUT = /(\p{L})\1{2,}/gu;
const SHOUT = /[!！~〜～]|(\p{L})\1\1/u;

function ordinarySeconds(text: string): number {
  let seconds = 0;
  let rest = text;
  for (const [characters, pace] of PACES) {
    const without = rest.replace(characters, '');
    seconds += (rest.length - without.length) * pace;
    rest = without;
  }
  return seconds;
}

/** The seconds of speech, without pauses, that the fastest and the slowest actor would need. */
export function readingTime(text: string): { least: number; most: number } {
  const words = text.normalize().replace(OPTIONAL, ' ');
  const ordinary = ordinarySeconds(words.replace(DRAWN_OUT, '$1'));
  const digits = words.match(DIGIT)?.length ?? 0;
  const optional = text.match(OPTIONAL) ?? [];
  const unknown = optional.reduce((sum, { length }) => sum + 1 + length * 0.1, 0);
  // A scream, or the sigh that stands for "...", lasts as long as the actor likes.
  const slack = ordinary === 0 || SHOUT.test(words) ? 4 : 2;
  return {
    least: (ordinary + digits * 0.1) * 0.5,
    most: ordinary * 2 + digits * 0.8 + unknown + slack,
  };
}
