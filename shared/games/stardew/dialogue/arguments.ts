/** Splits where `separator` is outside double quotes. A quote after a backslash is plain text. */
export function splitOutsideQuotes(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"' && text[at - 1] !== '\\') quoted = !quoted;
    else if (text[at] === separator && !quoted) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** The words of an event command or a tag, with quotes removed. */
export function argumentsOf(command: string): string[] {
  return splitOutsideQuotes(command, ' ')
    .map((word) => word.replace(/\\?"/g, (quote) => (quote === '"' ? '' : '"')).trim())
    .filter((word) => word !== '');
}
