const PLAIN: Record<string, string | undefined> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '\\': '/',
  œ: 'oe',
  æ: 'ae',
  ß: 'ss',
};

/** The form in which text is searched: what a keyboard makes hard to type does not matter. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[‘’“”\\œæß]/g, (letter) => PLAIN[letter] ?? letter);
}
