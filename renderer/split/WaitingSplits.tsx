import { useState, type JSX } from 'react';
import type { SplitSummary } from '../../shared/api/split-session.ts';
import { useCall } from '../api/queries.ts';
import { useHandsFree } from '../capture/hands-free.ts';
import { openDialog } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { clock } from './clock.ts';
import { DiscardDialog } from './DiscardDialog.tsx';
import { isBusy, openSplit, useIntake } from './intake.ts';

const STAGES = {
  incomplete: 'was not copied to its end. Discard it, and add the file again.',
  unmatched: 'is waiting to be split into takes.',
  review: 'is split, and waits for you to check and add its takes.',
  accepted: 'has had its takes added, and is kept.',
};

export function SplitNotice({ split }: { split: SplitSummary }): JSX.Element {
  const { id, name, speaker, stage, duration } = split;
  const busy = useIntake((intakes) => isBusy(intakes[id]));
  const [discarding, setDiscarding] = useState(false);
  const facts = [speaker, duration !== null && clock(duration)].filter(Boolean).join(', ');
  return (
    <Notice
      tone="info"
      actions={
        <>
          {(busy || stage !== 'incomplete') && (
            <Button onClick={() => openSplit(id)}>
              {stage === 'unmatched' && !busy ? 'Split it' : 'Open it'}
            </Button>
          )}
          {!busy && <Button onClick={() => setDiscarding(true)}>Discard</Button>}
        </>
      }
    >
      <strong>{name}</strong> {facts && `(${facts})`} {busy ? 'is being split.' : STAGES[stage]}
      {discarding && <DiscardDialog split={split} onClose={() => setDiscarding(false)} />}
    </Notice>
  );
}

/** Long recordings whose takes have not been added, whether by choice or because of a crash. */
export function WaitingSplits(): JSX.Element | null {
  const recording = useHandsFree(({ running }) => running !== null);
  const waiting =
    useCall('splits.list', {}).data?.filter(({ stage }) => stage !== 'accepted') ?? [];
  const [only] = waiting;
  if (!only || recording) return null;
  if (waiting.length === 1) return <SplitNotice split={only} />;
  return (
    <Notice tone="info" actions={<Button onClick={() => openDialog('split')}>Show them</Button>}>
      {waiting.length} long recordings wait for you to check and add their takes.
    </Notice>
  );
}
