import { ArrowLeft } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { useStore } from 'zustand';
import { becomesTake } from '../../shared/api/split-session.ts';
import { count } from '../../shared/text/count.ts';
import { useKeyMap } from '../keys/use-keys.ts';
import { silence } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { show } from '../ui/toasts.ts';
import { AcceptDialog } from './AcceptDialog.tsx';
import { clock } from './clock.ts';
import type { Desk } from './desk.ts';
import { DiscardDialog } from './DiscardDialog.tsx';
import { leaveSplit } from './intake.ts';
import { PartList } from './PartList.tsx';
import { PartPanel } from './PartPanel.tsx';
import { allSaved, useSaving } from './saving.ts';
import { Timeline } from './Timeline.tsx';
import { Tools } from './Tools.tsx';

async function onLeaving(): Promise<void> {
  silence();
  await allSaved();
  const { failure } = useSaving.getState();
  useSaving.setState({ failure: null });
  if (failure === null) return;
  show({ tone: 'error', message: `Your last corrections to the split were not saved. ${failure}` });
}

export function ReviewDesk({ desk }: { desk: Desk }): JSX.Element {
  const { id, name, speaker, duration, matched } = desk.review;
  const keys = useKeyMap();
  const { failure } = useSaving();
  const part = useStore(desk.state, ({ regions, selected }) =>
    regions.find((each) => each.id === selected),
  );
  const ready = useStore(desk.state, ({ regions }) => regions.filter(becomesTake).length);
  const [dialog, setDialog] = useState<'accept' | 'discard' | null>(null);
  const close = (): void => setDialog(null);
  const ask = (question: typeof dialog) => () => {
    silence();
    setDialog(question);
  };
  useEffect(() => () => void onLeaving(), []);
  return (
    <main className="split">
      <div className="toolbar">
        <Button
          look="quiet"
          icon={ArrowLeft}
          title="Your corrections are saved"
          onClick={() => leaveSplit(id)}
        >
          Finish later
        </Button>
        <h1 className="clip">{name}</h1>
        <span className="muted small clip grow">
          {[speaker, clock(duration)].filter(Boolean).join(' · ')}
        </span>
        <Button look="quiet" onClick={ask('discard')}>
          Discard the recording
        </Button>
        <Button look="primary" disabled={ready === 0} onClick={ask('accept')}>
          Add {count(ready, 'take')}…
        </Button>
      </div>
      {failure !== null && (
        <Notice tone="error" actions={<Button onClick={() => void desk.save()}>Try again</Button>}>
          Your latest corrections are not saved. {failure}
        </Notice>
      )}
      {!matched && (
        <Notice tone="warning">
          This script's language is not supported, so the parts were found but not matched. Press{' '}
          <kbd>{keys.nextUnrecorded}</kbd> for the next line in order, or <kbd>{keys.retake}</kbd>{' '}
          for the same line again.
        </Notice>
      )}
      <Timeline desk={desk} />
      <Tools desk={desk} />
      {part ? (
        <div className="split-body">
          <PartList desk={desk} />
          <PartPanel desk={desk} part={part} />
        </div>
      ) : (
        <p className="empty muted">
          No speech was found in this recording. Click in the waveform and press Play to hear what
          it holds.
        </p>
      )}
      {dialog === 'accept' && <AcceptDialog desk={desk} onClose={close} />}
      {dialog === 'discard' && <DiscardDialog split={desk.review} onClose={close} />}
    </main>
  );
}
