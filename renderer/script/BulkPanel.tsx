import { useState, type JSX } from 'react';
import { count } from '../../shared/text/count.ts';
import type { Input } from '../api/client.ts';
import { decide } from '../studio/decisions.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { SPEAKER_LIST_ID } from './LinePanel.tsx';

export function BulkPanel({ ids }: { ids: ReadonlySet<string> }): JSX.Element {
  const [speaker, setSpeaker] = useState('');
  const lines = count(ids.size, 'line');
  const rule = (what: string, done: string, ruling: Input<'lines.decide'>['ruling']): void =>
    void decide(`${what} ${lines}`, 'lines.decide', { ids: [...ids], ruling }, done);
  return (
    <>
      <h2>{lines} selected</h2>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          rule('assigning', `Gave ${lines} to ${speaker.trim()}.`, { speaker });
        }}
      >
        <Field label="Speaker">
          {(id) => (
            <div className="row">
              <input
                id={id}
                className="grow"
                list={SPEAKER_LIST_ID}
                maxLength={200}
                value={speaker}
                onChange={({ target }) => setSpeaker(target.value)}
              />
              <Button type="submit" disabled={speaker.trim() === ''}>
                Assign
              </Button>
            </div>
          )}
        </Field>
      </form>
      <div className="row">
        <Button onClick={() => rule('skipping', `Skipped ${lines}.`, { skipped: true })}>
          Skip
        </Button>
        <Button onClick={() => rule('including', `Included ${lines}.`, { skipped: false })}>
          Include
        </Button>
      </div>
      <p className="muted small">A skipped line gets no voice and is left out of the counts.</p>
    </>
  );
}
