import type { JSX } from 'react';
import { SHARED_SLOT_HINT } from '../../../../shared/games/stardew/slots/slot-choice.ts';
import { revealLine } from '../../../studio/view.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Spoken } from '../../../ui/Spoken.tsx';
import { attempt } from '../../../ui/toasts.ts';
import { toggleChosen, type Slot } from './use-slots.ts';
import './Rivals.css';

/** The texts of one slot. Ticking one unticks those that can be shown in its place. */
export function Rivals({ slot, current }: { slot: Slot; current?: string }): JSX.Element {
  return (
    <ul className="plain stack rivals" aria-label="Texts in this slot">
      {slot.lines.map((line) => {
        const facts = [
          ...line.hints.filter((hint) => hint !== SHARED_SLOT_HINT),
          line.take === null ? 'Not recorded' : 'Recorded',
        ];
        return (
          <li key={line.id} aria-current={line.id === current || undefined}>
            <Checkbox
              checked={slot.chosen.includes(line.id)}
              onChange={() => void attempt(toggleChosen(slot, line.id))}
            >
              <Spoken line={line} />
            </Checkbox>
            <p className="muted small">
              {facts.join(' · ')}{' '}
              {line.id !== current && (
                <button type="button" className="link" onClick={() => revealLine(line.id)}>
                  Show
                </button>
              )}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
