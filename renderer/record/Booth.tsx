import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { useCountIn } from '../capture/count-in.ts';
import { useRecorder } from '../capture/recorder.ts';
import { TakeEditor } from '../editor/TakeEditor.tsx';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Source } from '../script/LineNotes.tsx';
import { useProject, useStudio } from '../studio/use-studio.ts';
import { dropTarget } from '../takes/add-files.ts';
import { AddFilesButton } from '../takes/AddFilesButton.tsx';
import { pick, setApproved, setBinned, takeTitle } from '../takes/take-actions.ts';
import { TakeList } from '../takes/TakeList.tsx';
import { Cue } from './Cue.tsx';
import { LiveWave } from './LiveWave.tsx';
import { LongWays } from './LongWays.tsx';
import { MicrophoneNotice } from './MicrophoneBar.tsx';
import { Prompts } from './Prompts.tsx';
import { Transport } from './Transport.tsx';
import { useShownTake } from './use-shown-take.ts';

/** One line, with all it takes to record it and choose between its takes. */
export function Booth({ line }: { line: LineDetail }): JSX.Element {
  const keys = useKeyMap();
  const current = useRecorder((recorder) => recorder.current);
  const { holdToTalk } = useStudio().preferences;
  const { actor } = useProject();
  const beat = useCountIn((count) => count.beat);
  const busy = useRecorder(({ pending }) =>
    pending.some(({ recording, failure }) => recording.line === line.id && failure === null),
  );
  const { take, autoPlay, show } = useShownTake(line);
  const kept = line.takes.filter(({ binned }) => !binned);
  // From the count-in until a take is saved, these keys would reach the one before it, unseen.
  useKeys(
    take && !busy && beat === null
      ? {
          previousTake: () => show(kept[kept.indexOf(take) - 1]),
          nextTake: () => show(kept[kept.indexOf(take) + 1]),
          pick: () => pick(line, take),
          approve: () => actor === null && setApproved(line, take, true),
          bin: () => setBinned(line, take, true),
        }
      : {},
  );

  return (
    <>
      <div className="stage" data-recording={current !== null} {...dropTarget(line.id)}>
        <MicrophoneNotice />
        <Cue line={line} />
        <div className="deck">
          {current ? (
            <LiveWave recording={current} />
          ) : beat !== null ? (
            <p className="empty count-in" role="status">
              {beat}
            </p>
          ) : busy ? (
            <p className="empty muted">Saving the take…</p>
          ) : take ? (
            <TakeEditor
              key={take.id}
              line={line}
              take={take}
              title={takeTitle(line, take)}
              autoPlay={autoPlay}
            />
          ) : (
            line.unvoiceable === null && (
              <p className="empty muted">
                {holdToTalk ? (
                  <span>
                    Hold <kbd>{keys.record}</kbd> while you read the line.
                  </span>
                ) : (
                  <span>
                    Press <kbd>{keys.record}</kbd>, read the line, then press{' '}
                    <kbd>{keys.record}</kbd> again.
                  </span>
                )}
              </p>
            )
          )}
        </div>
        <Transport line={line} />
      </div>
      <aside className="side-panel" aria-label="Takes of this line" {...dropTarget(line.id)}>
        <Prompts line={line} />
        <div className="row">
          <h2 className="eyebrow grow">Takes</h2>
          <AddFilesButton line={line.id} />
        </div>
        {kept.length === 0 && (
          <p className="muted">None yet. Record as many as you like: every one is kept.</p>
        )}
        <TakeList line={line} shown={take} onShow={show} />
        <span className="grow" />
        <LongWays />
        <Source line={line} />
      </aside>
    </>
  );
}
