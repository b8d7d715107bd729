const CLOSERS: Record<string, string> = {
  '“': '”',
  '「': '」',
  '『': '』',
  '«': '»',
  '„': '“',
  '"': '"',
  '”': '”',
};

/** Where the quotation that `text` begins with closes; -1 if it is left open. */
function closingIndex(text: string, opener: string, closer: string): number {
  let depth = 1;
  for (let index = 1; index < text.length; index++) {
    // Where one mark does both jobs, it opens at the start of a word.
    const startsWord = opener !== closer || /^\s\S\p{L}/u.test(text.slice(index - 1, index + 2));
    if (text[index] === opener && startsWord) depth++;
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
  // Speech that began on an earlier page or in an earlier window has only its closing mark.
  if (closer === undefined) return /^[^“”「」]*[”」]$/.test(text) ? text.slice(0, -1) : text;
  const close = closingIndex(text, opener, closer);
  if (close < 0) return text.slice(1);
  const rest = text.slice(close + 1);
  // After a speaker's quotation there may be a note, such as how many tents are left, or more speech.
  const encloses = rest === '' || (hasSpeaker && /^(?:\n(?!\p{Ll})|\s*\()/u.test(rest));
  if (!encloses) return text;
  return text.slice(1, close) + rest.replace(/^“([^“”]*)”$/gm, '$1');
}
