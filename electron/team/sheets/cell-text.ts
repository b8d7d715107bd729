/**
 * Where a formula could start: at the head of a cell, or after anything that a spreadsheet in
 * another country takes for the separator.
 */
const FORMULA_START = /^(?=['\s]*[=+\-@＝＋－＠])|(?<=[;,\t])(?=['"]*[=+\-@])/g;
const FORMULA_GUARD = /^'(?=['\s]*[=+\-@＝＋－＠])|(?<=[;,\t])'(?=['"]*[=+\-@])/g;

/** Generous: whatever a spreadsheet might read as a number, date, time, truth value or error. */
export function looksLikeValue(text: string): boolean {
  const bare = text.replace(/^['\s]+/, '').trimEnd();
  if (/^(true|false|#[A-Z/0]+[!?]?)$/i.test(bare)) return true;
  return bare.length <= 30 && /\d/.test(bare) && (bare.match(/\p{L}+/gu) ?? []).length <= 1;
}

/** A CSV has no text cells, so an apostrophe keeps text from being run or converted. */
export function guarded(text: string): string {
  const safe = text.replace(FORMULA_START, "'");
  return looksLikeValue(text) && !/^['\s]*[=+\-@＝＋－＠]/.test(text) ? `'${safe}` : safe;
}

export function unguarded(cell: string): string {
  const text = cell.replace(FORMULA_GUARD, '');
  const wasFormula = /^'['\s]*[=+\-@＝＋－＠]/.test(cell);
  return !wasFormula && text.startsWith("'") && looksLikeValue(text) ? text.slice(1) : text;
}

/** Unlike an apostrophe, which Google Sheets swallows, this mark outlasts any number of saves. */
export function markedId(id: string): string {
  return /^\p{L}/u.test(id) ? id : `#${id}`;
}

/** What is left of a text when all that saving a sheet can do to it is set aside. */
export function gist(text: string): string {
  return text
    .replace(/[\s\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u200b]+/gu, ' ')
    .replace(/(^|[;, ])['" ]+(?=[=+\-@])/g, '$1')
    .replace(/^[' ]+/, '')
    .trimEnd()
    .normalize('NFC');
}

const BEST_FIT: Record<string, string | undefined> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '…': '...',
};

/** Whether `cell` is `text` saved in a code page that lacks some of its characters. */
export function isGarbled(cell: string, text: string): boolean {
  const saved = gist(cell);
  let ends = [0];
  for (const character of gist(text)) {
    const plain = BEST_FIT[character] ?? character.normalize('NFD').charAt(0);
    const forms =
      character < '\x80'
        ? [character]
        : [character, plain, '?', '?'.repeat(character.length), '\uFFFD'];
    const next = ends.flatMap((at) =>
      forms.filter((form) => saved.startsWith(form, at)).map((form) => at + form.length),
    );
    ends = [...new Set(next)];
    if (ends.length === 0) return false;
  }
  return ends.includes(saved.length);
}
