import { Pause, Play } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { SceneLine, SceneScript } from '../../shared/api/review.ts';
import { count } from '../../shared/text/count.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { Stepper } from '../record/Stepper.tsx';
import { SceneDirection } from '../script/Directions.tsx';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { goAndRecord } from '../script/LineList.tsx';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { show } from '../ui/toasts.ts';
import { useReview, WITH_A_TAKE } from './review-view.ts';
import { Roll } from './Roll.tsx';
import { isPlayed, neighbourOf } from './running-order.ts';
import { useSceneSound } from './use-scene-sound.ts';

function Heading({ line, played }: { line: SceneLine; played: boolean }): JSX.Element {
  const { speaker, alternative, hints, status } = line;
  return (
    <span className="row">
      <strong className="speaker">{speaker ?? NO_SPEAKER}</strong>
      {alternative && (
        <span className="chip figure">
          Alternative {alternative.place} of {alternative.of}
          {!played && ', passed over'}
        </span>
      )}
      <span className="muted small clip grow">{hints.join(' · ')}</span>
      {status === 'unrecorded' ? (
        <span className="missing small">Missing</span>
      ) : (
        <StatusBadge status={status} />
      )}
    </span>
  );
}

/** Opens the scene's takes in the queue, where a shared recording is under its first line. */
function reviewTake(scene: SceneScript, line: SceneLine): void {
  const first =
    scene.lines.find(
      (each) => each.take === line.take && each.text === line.text && isPlayed(each, true),
    ) ?? line;
  const filter = { branch: scene.path, statuses: WITH_A_TAKE };
  useReview.setState({ mode: 'queue', filter, place: first.id });
}

export function ScenePlayer({ scene }: { scene: SceneScript }): JSX.Element {
  const { lines } = scene;
  const keys = useKeyMap();
  const id = useView((view) => view.line);
  const [playing, setPlaying] = useState(true);
  const [every, setEvery] = useState(false);
  const index = lines.findIndex((each) => each.id === id);
  const line = lines[index];
  const next = neighbourOf(lines, index, 1, every);
  const go = (to: SceneLine | undefined): void => to && useView.setState({ line: to.id });
  const step = (by: -1 | 1): void => go(neighbourOf(lines, index, by, every));
  const toggle = (): void => {
    if (!line) go(next);
    setPlaying(!line || !playing);
  };
  const failure = useSceneSound({
    line: playing ? line : undefined,
    next,
    onInterrupted: () => setPlaying(false),
    onEnded() {
      go(next);
      if (next) return;
      setPlaying(false);
      show({ tone: 'info', message: 'That was the end of the scene.' });
    },
  });
  useKeys({ play: toggle, nextLine: () => step(1), previousLine: () => step(-1) });
  const missing = lines.filter(({ status }) => status === 'unrecorded').length;
  const sounding = playing && line !== undefined;

  return (
    <>
      <div className="stage scene">
        <Roll
          label="Lines of the scene"
          length={lines.length}
          current={index}
          onChoose={(row) => go(lines[row])}
        >
          {(row) => {
            const each = lines[row];
            if (!each) return null;
            const played = isPlayed(each, every);
            return (
              <>
                <Heading line={each} played={played} />
                <span className={played && each.take ? 'clip' : 'clip muted'}>
                  <Spoken line={each} />
                </span>
              </>
            );
          }}
        </Roll>
        <section className="subtitle stack" aria-label="Current line" tabIndex={0}>
          {line && <Heading line={line} played />}
          <p>{line && <Spoken line={line} />}</p>
          {failure && <Notice tone="error">{failure}</Notice>}
        </section>
        <Stepper onStep={step}>
          <Button
            look="primary"
            icon={sounding ? Pause : Play}
            shortcut={keys.play}
            onClick={toggle}
          >
            {sounding ? 'Pause' : 'Play from here'}
          </Button>
        </Stepper>
      </div>
      <aside className="side-panel" aria-label="This scene">
        <h2>{scene.path.at(-1)}</h2>
        <p className="muted">
          {count(lines.length, 'line')}, {missing === 0 ? 'none' : missing.toLocaleString('en-US')}{' '}
          missing. Choose any line to go on from there.
        </p>
        {lines.some(({ alternative }) => alternative) && (
          <div>
            <Checkbox checked={every} onChange={setEvery}>
              Play every alternative
            </Checkbox>
            <p className="muted small">A player meets only one of them each time.</p>
          </div>
        )}
        <SceneDirection scene={scene.id} note={scene.note} />
        {line && isPlayed(line, true) && (
          <Button onClick={line.take ? () => reviewTake(scene, line) : goAndRecord}>
            {line.take ? 'Review this take' : 'Record this line'}
          </Button>
        )}
      </aside>
    </>
  );
}
