import { useRef, useState, type KeyboardEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { completions } from '../../../../shared/games/ff9/barks/condition/complete.ts';
import type { Term } from '../../../../shared/games/ff9/barks/condition/scope.ts';
import type { Moment } from '../../../../shared/games/ff9/barks/moments.ts';

const MAX_OFFERED = 40;

interface Completion {
  input: RefObject<HTMLInputElement | null>;
  terms: Term[];
  active: number;
  /** Offers names for the word at this place. Null closes the list. */
  offerAt: (caret: number | null) => void;
  accept: (term: Term) => void;
  /** Whether the key worked the list. */
  takesKey: (event: KeyboardEvent) => boolean;
}

export function useCompletion(
  text: string,
  moment: Moment,
  setText: (text: string) => void,
): Completion {
  const input = useRef<HTMLInputElement>(null);
  const [caret, setCaret] = useState<number | null>(null);
  const [active, setActive] = useState(0);
  const { start, end, terms: all } = completions(text, caret ?? 0, moment);
  const terms = all.slice(0, MAX_OFFERED);

  const offerAt = (place: number | null): void => {
    setCaret(place);
    setActive(0);
  };
  const accept = ({ name, arity }: Term): void => {
    const brackets = arity !== null && text[end] !== '(' ? '()' : '';
    const after = start + name.length + (arity === null ? 0 : 1);
    flushSync(() => {
      setText(text.slice(0, start) + name + brackets + text.slice(end));
      offerAt(name.endsWith('_') ? after : null);
    });
    input.current?.setSelectionRange(after, after);
  };
  const takesKey = (event: KeyboardEvent): boolean => {
    const term = terms[active];
    if (!term) return false;
    const { key } = event;
    const finished = term.name === text.slice(start, end) && term.arity === null;
    if (key === 'ArrowDown') setActive((active + 1) % terms.length);
    else if (key === 'ArrowUp') setActive((active + terms.length - 1) % terms.length);
    else if (key === 'Escape') offerAt(null);
    else if ((key === 'Enter' || key === 'Tab') && !finished) accept(term);
    else {
      if (/^(Arrow|Home|End)/.test(key)) offerAt(null);
      return false;
    }
    event.preventDefault();
    return true;
  };
  return { input, terms, active, offerAt, accept, takesKey };
}
