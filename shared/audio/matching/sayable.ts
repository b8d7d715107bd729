import { OPTIONAL } from '../checks/reading-time.ts';

/** The synthesiser would read symbols out by name, and take brackets for markup. */
const UNSAID = /[^\p{L}\p{M}\p{N}'.,;:!?¿¡%&。，、！？-]+/gu;
const DRAWN_OUT = /(\p{L})\1{2,}/giu;
/** Keeps a long line within what the synthesiser reads at once. */
const MOUTHFUL = /\S.{0,299}(?=\s|$)|\S{300}/gu;

/** A line as a synthesiser should get it. Null stands for words that only the actor knows. */
export function sayablePieces(text: string): (string | null)[] {
  return text
    .normalize('NFKC')
    .split(OPTIONAL)
    .flatMap((piece, i) => {
      const words = piece
        .replace(/[’ʼ]/g, "'")
        .replace(/\.{2,}|[—–]|--/g, ', ')
        .replace(UNSAID, ' ')
        .replace(DRAWN_OUT, '$1$1')
        // A stammer is a sound, and not the name of a letter.
        .replace(/(?<!\p{L})(\p{L}{1,2})-(?=\1)/giu, '')
        .replace(/^[^\p{L}\p{N}]+/u, '')
        // Nor is a shout spelt out.
        .replace(/\p{Lu}{3,}/gu, (shout) => shout.toLowerCase());
      return [...(i > 0 ? [null] : []), ...(words.match(MOUTHFUL) ?? [])];
    });
}
