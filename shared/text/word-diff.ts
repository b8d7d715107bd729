import { diffArrays } from 'diff';

export interface Stretch {
  kind: 'same' | 'removed' | 'added';
  text: string;
}

/** Japanese and Chinese have no spaces, so each of their letters counts as a word. */
const WORD =
  /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー])[\p{L}\p{N}]\p{M}*['’]?)+|.\p{M}*/gsu;

function wordsOf(text: string): string[] {
  return text.normalize().match(WORD) ?? [];
}

/** How `before` became `after`. Neighbouring words that changed read as one phrase. */
export function wordDiff(before: string, after: string): Stretch[] {
  const parts = diffArrays(wordsOf(before), wordsOf(after));
  const stretches: Stretch[] = [];
  let [removed, added] = ['', ''];
  const endPhrase = (): void => {
    if (removed) stretches.push({ kind: 'removed', text: removed });
    if (added) stretches.push({ kind: 'added', text: added });
    [removed, added] = ['', ''];
  };
  for (const [index, part] of parts.entries()) {
    const text = part.value.join('');
    if (part.removed) removed += text;
    else if (part.added) added += text;
    else if (text === ' ' && index > 0 && index < parts.length - 1) {
      removed += text;
      added += text;
    } else {
      endPhrase();
      stretches.push({ kind: 'same', text });
    }
  }
  endPhrase();
  return stretches;
}
