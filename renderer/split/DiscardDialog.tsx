import type { JSX } from 'react';
import type { SplitSummary } from '../../shared/api/split-session.ts';
import { call } from '../api/client.ts';
import { refresh } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useTask } from '../ui/use-task.ts';
import { clock } from './clock.ts';
import { leaveSplit } from './intake.ts';
import { allSaved } from './saving.ts';

export function DiscardDialog({
  split,
  onClose,
}: {
  split: SplitSummary;
  onClose: () => void;
}): JSX.Element {
  const { id, name, live, duration } = split;
  const discard = useTask(async () => {
    await allSaved();
    await call('splits.discard', { id });
    onClose();
    leaveSplit(id);
    await refresh();
  });
  return (
    <Dialog
      title={live ? 'Delete this recording for good?' : 'Discard this split?'}
      onClose={onClose}
      actions={
        <>
          <Button data-autofocus onClick={onClose}>
            Keep it
          </Button>
          <Button disabled={discard.busy} onClick={() => discard.run()}>
            {live ? 'Delete it for good' : 'Discard it'}
          </Button>
        </>
      }
    >
      {live ? (
        <Notice tone="warning">
          {name} is the only copy of this performance ({clock(duration ?? 0)}). It does not go to
          the bin, and cannot be brought back.
        </Notice>
      ) : (
        <p>
          Your corrections and the project's copy of {name} are removed. Your own file is not
          touched.
        </p>
      )}
      <p className="muted">Any takes that were already added from it stay.</p>
      {discard.failure && <Notice tone="error">{discard.failure}</Notice>}
    </Dialog>
  );
}
