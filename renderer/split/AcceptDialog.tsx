import { useState, type JSX } from 'react';
import { becomesTake } from '../../shared/api/split-session.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { refresh, useCall } from '../api/queries.ts';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import { show } from '../ui/toasts.ts';
import { useTask } from '../ui/use-task.ts';
import type { Desk } from './desk.ts';
import { leaveSplit } from './intake.ts';
import { tally } from './regions.ts';
import { allSaved } from './saving.ts';

export function AcceptDialog({ desk, onClose }: { desk: Desk; onClose: () => void }): JSX.Element {
  const { id, live, speaker } = desk.review;
  const { regions } = desk.state.getState();
  const { ready, doubtful, unmatched, discarded } = tally(regions);
  const lines = new Set(regions.filter(becomesTake).map(({ line }) => line)).size;
  const asksActor = useProject().actor === null && !live;
  const cast = useCall('cast.overview', asksActor ? {} : null).data;
  const [typed, setTyped] = useState<string>();
  const actor = typed ?? cast?.characters.find(({ name }) => name === speaker)?.actor ?? '';
  const [remove, setRemove] = useState(!live && doubtful === 0);
  const accept = useTask(async () => {
    await allSaved();
    // What is added is what the core has on disk, so this save must not fail unseen.
    await call('splits.save', { id, regions });
    const request = { id, keep: !remove, actor: actor.trim() || undefined };
    const result = await resultOf(await call('splits.accept', request));
    if (!result) return;
    const already =
      result.already > 0
        ? ` ${count(result.already, 'take was', 'takes were')} there already.`
        : '';
    show({ tone: 'done', message: `Added ${count(result.added, 'take')}.${already}` });
    await refresh();
    leaveSplit(id);
  });
  const leftOut = [
    doubtful > 0 &&
      `${count(doubtful, 'doubtful match', 'doubtful matches')} that you have not confirmed`,
    unmatched > 0 && `${count(unmatched, 'part')} with no line`,
    discarded > 0 && `${count(discarded, 'part')} that you discarded`,
  ].filter(Boolean);
  return (
    <Dialog
      title="Add the takes"
      onClose={() => accept.busy || onClose()}
      onSubmit={() => accept.busy || accept.run()}
      actions={
        <>
          <Button disabled={accept.busy} onClick={onClose}>
            Go on checking
          </Button>
          <Button look="primary" type="submit" data-autofocus disabled={accept.busy}>
            {accept.busy ? 'Adding…' : `Add ${count(ready, 'take')}`}
          </Button>
        </>
      }
    >
      <p>
        <strong>{count(ready, 'take')}</strong> will be added to {count(lines, 'line')}.
      </p>
      <Notice tone={doubtful > 0 ? 'warning' : 'info'}>
        {leftOut.length > 0 ? `Left out: ${leftOut.join('; ')}.` : 'No part is left out.'}
      </Notice>
      {asksActor && (
        <Field label="Actor" hint="Who is heard in the recording. Leave it empty if it is you.">
          {(field) => (
            <input id={field} value={actor} onChange={({ target }) => setTyped(target.value)} />
          )}
        </Field>
      )}
      <Checkbox checked={remove} onChange={setRemove}>
        {live
          ? 'Delete the long recording for good afterwards'
          : "Remove the project's copy of the file afterwards"}
      </Checkbox>
      {remove && live && (
        <Notice tone="warning">
          It is the only copy. Whatever is left out cannot be brought back.
        </Notice>
      )}
      {!remove && (
        <p className="muted small">
          It is kept with your corrections, under “Split a long recording” in the Record workspace.
        </p>
      )}
      {accept.failure && <Notice tone="error">{accept.failure}</Notice>}
    </Dialog>
  );
}
