import { useState, type JSX } from 'react';
import type { BatchEntry } from '../../shared/api/review.ts';
import type { LineFilter } from '../../shared/api/script.ts';
import type { Verdict } from '../../shared/script/decision.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { decide } from '../studio/decisions.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import { show } from '../ui/toasts.ts';

interface Props {
  /** Those of `ids` that no longer meet it, as after a verdict, are left alone. */
  filter: LineFilter;
  ids: string[];
  onClose: () => void;
  onJudged: () => void;
}

export function BulkDialog({ filter, ids, onClose, onJudged }: Props): JSX.Element {
  const { data, error, isFetching } = useCall('review.batch', { filter, ids });
  const [note, setNote] = useState('');
  const all = data ?? [];
  const unapproved = all.filter(({ approved }) => !approved);
  const passed = unapproved.filter((entry) => entry.passed);
  const retake: Verdict = { kind: 'retake', note: note.trim() };

  function judge(entries: BatchEntry[], verdict: Verdict): void {
    if (entries.length === 0 || isFetching) return;
    const takes = entries.map(({ line, take }) => ({ line, take }));
    const [some, retakes] = [count(takes.length, 'take'), count(takes.length, 'retake')];
    const [what, done] =
      verdict.kind === 'approved'
        ? [`approving ${some}`, `Approved ${some}.`]
        : [`asking for ${retakes}`, `Asked for ${retakes}.`];
    show({ tone: 'info', message: `Judging ${some}…` });
    void decide(what, 'review.judge', { takes, verdict }, done);
    onClose();
    onJudged();
  }
  const approval = (entries: BatchEntry[], name: string): JSX.Element => (
    <Button
      disabled={entries.length === 0 || isFetching}
      onClick={() => judge(entries, { kind: 'approved' })}
    >
      {name}
    </Button>
  );

  return (
    <Dialog
      title={data ? `Judge ${count(all.length, 'take')}` : 'Judge takes'}
      onClose={onClose}
      onSubmit={() => judge(all, retake)}
    >
      {error && <Notice tone="error">{error.message}</Notice>}
      <p className="muted">Each line is judged by its picked take. One undo takes it all back.</p>
      <div className="row wrap">
        {approval(
          passed,
          `Approve the ${passed.length.toLocaleString('en-US')} that passed every check`,
        )}
        {approval(unapproved, `Approve all ${unapproved.length.toLocaleString('en-US')}`)}
      </div>
      <Field label="Or send them back, with this note">
        {(id) => (
          <div className="row">
            <input
              id={id}
              className="grow"
              maxLength={10_000}
              value={note}
              onChange={({ target }) => setNote(target.value)}
            />
            <Button type="submit" disabled={all.length === 0 || isFetching}>
              Ask for {count(all.length, 'retake')}
            </Button>
          </div>
        )}
      </Field>
    </Dialog>
  );
}
