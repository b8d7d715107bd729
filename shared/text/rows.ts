/** A file whose line ends were converted twice has two returns before each line feed. */
export const ROW_END = /\r{0,2}\n|\r/;

/** As `split`, but one at a time, because a list of millions of short rows dwarfs the text. */
export function* piecesOf(text: string, separator: RegExp): Generator<string> {
  let start = 0;
  for (const { 0: found, index } of text.matchAll(new RegExp(separator, `${separator.flags}g`))) {
    yield text.slice(start, index);
    start = index + found.length;
  }
  yield text.slice(start);
}

export function rowsOf(text: string): Generator<string> {
  return piecesOf(text, ROW_END);
}
