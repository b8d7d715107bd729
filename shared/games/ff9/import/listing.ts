const SHOWN = 5;

/** `1, 2, 3, 4, 5 and 9 more`: keeps a problem short however many things it is about. */
export function listing(items: readonly (string | number)[]): string {
  const rest = items.length - SHOWN;
  return items.slice(0, SHOWN).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
