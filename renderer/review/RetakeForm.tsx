import { useEffect, useRef, useState, type JSX, type KeyboardEvent } from 'react';
import { useStore } from 'zustand';
import type { TakeView } from '../../shared/api/takes.ts';
import { heardTime } from '../../shared/audio/edit-time.ts';
import type { Verdict } from '../../shared/script/decision.ts';
import type { Audition } from '../editor/audition.ts';
import { COMMANDS } from '../keys/commands.ts';
import { ALL_COMMANDS } from '../keys/key-map.ts';
import { keyName } from '../keys/key-name.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';

const REASONS = ALL_COMMANDS.filter((command) => COMMANDS[command].group === 'Retake reasons');

interface Props {
  take: TakeView;
  audition: Audition;
  onAsk: (verdict: Verdict) => void;
  onCancel: () => void;
}

/** Not a dialog, so that the waveform stays within reach for pointing at a place. */
export function RetakeForm({ take, audition, onAsk, onCancel }: Props): JSX.Element {
  const keys = useKeyMap();
  const field = useRef<HTMLInputElement>(null);
  const [note, setNote] = useState(take.verdict?.kind === 'retake' ? take.verdict.note : '');
  /** Once the director is writing, a digit is part of the note. */
  const [writing, setWriting] = useState(false);
  const cursor = useStore(audition.state, (state) => state.cursor);
  // Where playing merely happened to be is offered, and a place that was chosen is used.
  const [interrupted] = useState(() => (audition.state.getState().playing ? cursor : null));
  const [pinned, setPinned] = useState<boolean | null>(null);
  const atCursor = cursor !== null && (pinned ?? cursor !== interrupted);
  useEffect(() => {
    audition.pause();
    field.current?.focus();
    field.current?.select();
    // A click on the waveform takes the focus, and the next letter would then edit the take.
    const refocus = ({ target }: Event): void => {
      if (target instanceof Element && target.closest('.wave')) field.current?.focus();
    };
    addEventListener('pointerup', refocus, true);
    return () => removeEventListener('pointerup', refocus, true);
  }, [audition]);

  const ask = (text: string): void =>
    onAsk({ kind: 'retake', note: text.trim(), ...(atCursor && { at: cursor }) });
  const give = (reason: (typeof REASONS)[number]): void =>
    ask([COMMANDS[reason].name, writing && note.trim()].filter(Boolean).join(': '));
  const reasonKeys = Object.fromEntries(REASONS.map((reason) => [reason, () => give(reason)]));
  useKeys({ ...reasonKeys, deselect: onCancel }, {}, { first: true });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    const reason = writing ? undefined : REASONS.find((each) => keys[each] === keyName(event));
    if (event.repeat && !writing) event.preventDefault();
    else if (event.key === 'Escape') onCancel();
    else if (reason) {
      event.preventDefault();
      give(reason);
    }
  };

  return (
    <form
      className="retake-form stack"
      aria-label="Ask for a retake"
      onSubmit={(event) => {
        event.preventDefault();
        ask(note);
      }}
    >
      <div className="row wrap reasons">
        {REASONS.map((reason) => (
          <Button
            key={reason}
            shortcut={writing ? undefined : keys[reason]}
            onClick={() => give(reason)}
          >
            {COMMANDS[reason].name}
          </Button>
        ))}
        {cursor === null ? (
          <span className="muted small">Click the waveform to point at a place.</span>
        ) : (
          <Checkbox checked={atCursor} onChange={setPinned}>
            At the cursor, {heardTime(take.edit, cursor).toFixed(1)} s
          </Checkbox>
        )}
      </div>
      <div className="row">
        <input
          ref={field}
          className="grow"
          aria-label="Retake note"
          placeholder="Choose a reason, or type a note"
          autoComplete="off"
          maxLength={9000}
          value={note}
          onKeyDown={onKeyDown}
          onPointerDown={() => setWriting(true)}
          onChange={({ target }) => {
            setWriting(true);
            setNote(target.value);
          }}
        />
        <Button look="quiet" shortcut="Esc" onClick={onCancel}>
          Cancel
        </Button>
        <Button look="primary" type="submit" shortcut="Enter">
          Ask
        </Button>
      </div>
    </form>
  );
}
