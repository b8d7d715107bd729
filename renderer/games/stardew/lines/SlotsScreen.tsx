import { useState, type JSX } from 'react';
import { SHARED_SLOT_MARK } from '../../../../shared/games/stardew/slots/slot-choice.ts';
import { count } from '../../../../shared/text/count.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { LongList } from '../../../ui/LongList.tsx';
import { Rivals } from './Rivals.tsx';
import { useSlots, type Slot } from './use-slots.ts';
import './SlotsScreen.css';

const PAGE = 40;

const speakerOf = ({ lines }: Slot): string => lines[0]?.speaker ?? 'Anyone';

export function SlotsScreen(): JSX.Element | null {
  const slots = useSlots(SHARED_SLOT_MARK);
  const [speaker, setSpeaker] = useState('');
  const [onlyRecorded, setOnlyRecorded] = useState(false);
  if (!slots) return null;
  if (slots.length === 0) {
    return (
      <div className="empty">
        <h1 className="compact">No shared slots</h1>
        <p className="muted">
          Where the game picks among texts by chance or by the player’s answer, Vox Box cannot tell
          which one is shown. This script has no such place.
        </p>
      </div>
    );
  }
  const shown = slots.filter(
    (slot) =>
      (speaker === '' || speakerOf(slot) === speaker) &&
      (!onlyRecorded || slot.lines.some(({ take }) => take !== null)),
  );
  const silent = shown.filter(({ chosen }) => chosen.length === 0).length;
  return (
    <>
      <div className="toolbar">
        <h1>Shared slots</h1>
        <span className="grow muted" role="status">
          {count(shown.length, 'slot')}, {silent} silent
        </span>
        <Checkbox checked={onlyRecorded} onChange={setOnlyRecorded}>
          Only with a recording
        </Checkbox>
        <select
          aria-label="Speaker"
          value={speaker}
          onChange={({ target }) => setSpeaker(target.value)}
        >
          <option value="">All speakers</option>
          {[...new Set(slots.map(speakerOf))].sort().map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div className="slots stack">
        <p className="muted">
          The game picks among these texts in ways that Vox Box cannot see, so each slot is silent.
          Tick a text to play its recording whichever one is shown. That suits texts that say much
          the same.
        </p>
        <LongList label="Slots" className="stack" items={shown} step={PAGE}>
          {(slot) => (
            <li key={slot.name} className="card stack" aria-label={slot.name}>
              <div className="row">
                <h3>{speakerOf(slot)}</h3>
                <span className="grow clip muted small">{slot.name}</span>
                <span className="chip">{slot.chosen.length === 0 ? 'Silent' : 'Chosen'}</span>
              </div>
              <Rivals slot={slot} />
            </li>
          )}
        </LongList>
      </div>
    </>
  );
}
