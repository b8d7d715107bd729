import { Square } from 'lucide-react';
import { useRef, type JSX } from 'react';
import { useCall } from '../api/queries.ts';
import { useHandsFree, type HandsFreeSession } from '../capture/hands-free.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Briefing, Hints } from '../script/LineNotes.tsx';
import { clock } from '../split/clock.ts';
import { useView } from '../studio/view.ts';
import { RetakeNote } from '../takes/RetakeNote.tsx';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { LevelMeter } from './LevelMeter.tsx';
import { Prompter } from './Prompter.tsx';
import { useFrame } from './use-frame.ts';
import './HandsFree.css';

function Elapsed({ session }: { session: HandsFreeSession }): JSX.Element {
  const timer = useRef<HTMLSpanElement>(null);
  useFrame(() => {
    const time = clock(session.seconds);
    if (timer.current && timer.current.textContent !== time) timer.current.textContent = time;
  });
  return <span ref={timer} className="figure" role="timer" />;
}

function Notes({ id }: { id: string }): JSX.Element {
  const { data: line } = useCall('lines.get', { id });
  return (
    <aside className="side-panel" aria-label="About this line">
      <h2 className="eyebrow">How to read</h2>
      <ul className="steps">
        <li>Leave a second between lines.</li>
        <li>After a slip, pause and read the whole line again.</li>
        <li>You can skip lines, and talk in between.</li>
      </ul>
      {line && (
        <>
          <h2 className="eyebrow">Where you are</h2>
          <p>{line.scenePath.join(' › ')}</p>
          <RetakeNote line={line} />
          {line.note && <Notice tone="info">Direction: {line.note}</Notice>}
          <Hints line={line} />
          <Briefing line={line} withScene />
        </>
      )}
    </aside>
  );
}

/** The Record workspace while the microphone keeps running. */
export function HandsFree({ session }: { session: HandsFreeSession }): JSX.Element {
  const keys = useKeyMap();
  const place = useHandsFree((handsFree) => handsFree.place);
  const { prompts } = session;
  const current = prompts[place];
  useKeys({ deselect: () => session.stop() });
  return (
    <main className="record hands-free" data-recording>
      <div className="toolbar">
        <h1>Recording hands-free</h1>
        <Elapsed session={session} />
        <LevelMeter />
        <span className="muted small clip grow">
          Line {(place + 1).toLocaleString('en-US')} of {prompts.length.toLocaleString('en-US')}.{' '}
          <kbd>{keys.play}</kbd>, <kbd>{keys.nextTake}</kbd> or your pedal moves on, and{' '}
          <kbd>{keys.previousTake}</kbd> goes back.
        </span>
        <Button
          className="record-button"
          icon={Square}
          shortcut={keys.deselect}
          onClick={() => session.stop()}
        >
          Stop and split
        </Button>
      </div>
      <Prompter prompts={prompts} />
      {current && <Notes id={current.id} />}
    </main>
  );
}

/** For the other workspaces, where the microphone would otherwise run unseen. */
export function StillRecording(): JSX.Element | null {
  const session = useHandsFree(({ running }) => running);
  const back = (): void => useView.setState({ workspace: 'booth', split: null });
  return (
    session && (
      <Notice tone="warning" actions={<Button onClick={back}>Back to it</Button>}>
        The hands-free recording is still running.
      </Notice>
    )
  );
}
