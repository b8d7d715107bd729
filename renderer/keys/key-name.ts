type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const ARROWS: Record<string, string | undefined> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
};

function baseName({ key, code }: Press): string {
  if (key === ' ') return 'Space';
  // On a Cyrillic or Japanese layout, the key in the place of R still records.
  if (!/^[!-~]+$/.test(key) || key === 'Process') return code.replace(/^(Key|Digit)/, '');
  return key.length === 1 ? key.toUpperCase() : (ARROWS[key] ?? key);
}

/** A press as people write it: `R`, `Space`, `?`, `Ctrl+Shift+Z`. Cmd counts as Ctrl. */
export function keyName(press: Press): string {
  const base = baseName(press);
  // Layouts differ in which symbols need Shift, so it is not part of a symbol's name.
  const isSymbol = /^[!-@[-~]$/.test(base);
  return [
    (press.ctrlKey || press.metaKey) && 'Ctrl',
    press.altKey && 'Alt',
    press.shiftKey && !isSymbol && 'Shift',
    base,
  ]
    .filter(Boolean)
    .join('+');
}
