/** By alphabet, the languages that the synthesiser reads, and the letters that give some away. */
const VOICES: { script: RegExp; voices: string[]; marks?: [RegExp, string][] }[] = [
  { script: /\p{sc=Latin}/gu, voices: ['en-us', 'de', 'es', 'fr', 'hu', 'it', 'pt-br', 'tr'] },
  { script: /\p{sc=Cyrillic}/gu, voices: ['ru'], marks: [[/[іїєґ]/giu, 'uk']] },
  { script: /\p{sc=Greek}/gu, voices: ['el'] },
  { script: /\p{sc=Hangul}/gu, voices: ['ko'] },
  // It reads hanzi as Mandarin, but calls every kanji "Chinese letter".
  { script: /\p{sc=Han}/gu, voices: ['cmn'] },
];
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/gu;
const SAMPLE_LINES = 2000;

/**
 * The synthesiser's voice for a script, or null if it has none. The text counts for more than the
 * language's tag, because fan translations take the place of one of the game's own languages.
 */
export function voiceFor(tag: string, texts: string[]): string | null {
  const stride = Math.ceil(texts.length / SAMPLE_LINES);
  const text = texts
    .filter((_, i) => i % stride === 0)
    .join(' ')
    .replace(/<[^<>]*>/g, '');
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  const share = (pattern: RegExp): number => (text.match(pattern)?.length ?? 0) / (letters || 1);
  if (share(KANA) > 0.1) return null;
  const alphabet = letters === 0 ? VOICES[0] : VOICES.find(({ script }) => share(script) >= 0.5);
  if (!alphabet) return null;
  const { voices, marks = [] } = alphabet;
  const language = tag.toLowerCase();
  if (language.startsWith('ja') && voices.includes('cmn')) return null;
  if (language === 'en-gb' && voices.includes('en-us')) return 'en';
  const marked = marks.find(([pattern]) => share(pattern) > 0.01)?.[1];
  return (
    marked ?? voices.find((voice) => voice.startsWith(language.slice(0, 2))) ?? voices[0] ?? null
  );
}
