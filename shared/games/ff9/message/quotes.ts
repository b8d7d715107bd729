const CLOSERS: Record<string, string> = {
  '“': '”',
  '「': '」',
  '『': '』',
  '«': '»',
  '„': '“',
  '"': '"',
};

/** Where the quotation that `text` begins with closes; -1 if it is left open. */
function closingIndex(text: string, opener: string, closer: string): number {
  if (opener === closer) return text.lastIndexOf(closer) || -1;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === opener) depth++;
    else if (text[index] === closer && --depth === 0) return index;
  }
  return -1;
}

/**
 * Takes off the marks that enclose speech, and keeps those that quote a word within it.
 * `text` has one trimmed row per line.
 */
export function withoutSpeechMarks(text: string, hasSpeaker: boolean): string {
  if (text.startsWith('─') && hasSpeaker) return text.slice(1);
  const opener = text.charAt(0);
  const closer = CLOSERS[opener];
  if (closer === undefined) return text;
  const close = closingIndex(text, opener, closer);
  if (close < 0) return text.slice(1, text.endsWith(closer) ? -1 : undefined);
  // Below a speaker's quotation there may be a note, such as how many tents are left.
  const encloses =
    close === text.length - 1 || (hasSpeaker && /^\n|^\s*\(/.test(text.slice(close + 1)));
  return encloses ? text.slice(1, close) + text.slice(close + 1) : text;
}
