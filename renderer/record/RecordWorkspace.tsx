import { SlidersHorizontal } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { useCall } from '../api/queries.ts';
import { useHandsFree } from '../capture/hands-free.ts';
import { Filters } from '../script/Filters.tsx';
import { NoScript } from '../script/NoScript.tsx';
import { closeDialog, openDialog, useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { describeProgress } from '../ui/ProgressBar.tsx';
import { Booth } from './Booth.tsx';
import { BoothSetup } from './BoothSetup.tsx';
import { HandsFree } from './HandsFree.tsx';
import { MicCheckDialog } from './MicCheckDialog.tsx';
import { MicrophoneBar } from './MicrophoneBar.tsx';
import { enterQueue } from './queue.ts';
import './RecordWorkspace.css';

function Session({ overview }: { overview: ScriptOverview }): JSX.Element {
  const id = useView((view) => view.line);
  const dialog = useView((view) => view.dialog);
  const speaker = useView((view) => view.filter.speaker);
  const { data: line } = useCall('lines.get', id === null ? null : { id });
  const tally = overview.speakers.find(({ name }) => name === speaker)?.tally ?? overview.tally;
  useEffect(() => {
    if (useView.getState().line === null) enterQueue();
    return useView.subscribe((now, before) => {
      if (now.workspace === 'booth' && now.filter !== before.filter) enterQueue();
    });
  }, []);
  return (
    <main className="record">
      <h1 className="unseen">Record</h1>
      <div className="toolbar">
        <Filters overview={overview} />
        <span className="muted small grow record-progress">{describeProgress(tally)}</span>
        <MicrophoneBar />
        <Button title="Check the microphone and the room" onClick={() => openDialog('mic-check')}>
          Check
        </Button>
        <Button icon={SlidersHorizontal} onClick={() => openDialog('booth-setup')}>
          Set-up
        </Button>
      </div>
      {dialog === 'mic-check' && <MicCheckDialog onClose={closeDialog} />}
      {dialog === 'booth-setup' && <BoothSetup onClose={closeDialog} />}
      {line && <Booth line={line} />}
      {line === null && <p className="empty muted">Choose a speaker or a status that has lines.</p>}
    </main>
  );
}

export function RecordWorkspace(): JSX.Element | null {
  const { data: overview } = useCall('script.overview', {});
  const running = useHandsFree((handsFree) => handsFree.running);
  if (running) return <HandsFree session={running} />;
  if (!overview) return null;
  if (overview.scenes.length > 0) return <Session overview={overview} />;
  return (
    <main className="row">
      <NoScript>Import the game’s script, and its lines will appear here to record.</NoScript>
    </main>
  );
}
