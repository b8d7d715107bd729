import { Check, RotateCcw } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import type { Verdict } from '../../shared/script/decision.ts';
import type { Audition } from '../editor/audition.ts';
import { TakeEditor } from '../editor/TakeEditor.tsx';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { LineInContext } from '../record/Cue.tsx';
import { Stepper } from '../record/Stepper.tsx';
import { ChangedWords } from '../script/ChangedWords.tsx';
import { LineDirection, SceneDirection } from '../script/Directions.tsx';
import { Briefing } from '../script/LineNotes.tsx';
import { decide } from '../studio/decisions.ts';
import { pick, setBinned, takeTitle } from '../takes/take-actions.ts';
import { TakeList } from '../takes/TakeList.tsx';
import { Button } from '../ui/Button.tsx';
import { show } from '../ui/toasts.ts';
import { RetakeForm } from './RetakeForm.tsx';
import { openScene, useReview } from './review-view.ts';
import type { QueuePlace } from './use-queue.ts';
import { useRolling } from './use-rolling.ts';

/** A press this soon after the queue moved on by itself was meant for the take before. */
const TOO_LATE_MS = 600;
const NEW_WORDS: Verdict = { kind: 'retake', note: 'The words have changed.' };

interface Props {
  line: LineDetail;
  queue: QueuePlace;
  /** Something else has the director's attention. */
  held: boolean;
}

/** One line of the queue, with its takes to compare, trim and judge. */
export function Hearing({ line, queue, held }: Props): JSX.Element {
  const keys = useKeyMap();
  const rolling = useReview((view) => view.rolling);
  const [chosen, setChosen] = useState<string | null>(null);
  const [audition, setAudition] = useState<Audition | null>(null);
  const [asking, setAsking] = useState(false);
  const [writing, setWriting] = useState(false);
  const kept = line.takes.filter(({ binned }) => !binned);
  const picked = kept.find(({ id }) => id === line.take);
  const take = kept.find(({ id }) => id === chosen) ?? picked;
  useRolling(audition, rolling && !held && !asking && !writing, queue.roll);

  function judge(verdict: Verdict, judged = take): void {
    if (!judged) return;
    const what = `the ${verdict.kind === 'approved' ? 'approval' : 'retake request'} of ${line.id}`;
    void decide(what, 'takes.judge', { line: line.id, take: judged.id, verdict });
    queue.goTo(queue.index + 1);
  }
  const inTime = (act: () => void) => (): void => {
    if (queue.rolledAt === null || performance.now() - queue.rolledAt > TOO_LATE_MS) act();
    else {
      queue.goTo(queue.index - 1);
      show({ tone: 'info', message: 'The queue had just moved on. Here is that take again.' });
    }
  };
  const approve = inTime(() => judge({ kind: 'approved' }));
  const ask = inTime(() => setAsking(true));
  const listen = (other: TakeView | undefined): void => {
    if (other === take) audition?.play();
    else if (other) setChosen(other.id);
  };
  useKeys(
    take && !asking
      ? {
          approve,
          retake: ask,
          previousTake: () => listen(kept[kept.indexOf(take) - 1]),
          nextTake: () => listen(kept[kept.indexOf(take) + 1]),
          pick: () => pick(line, take),
          bin: inTime(() => void setBinned(line, take, true)),
        }
      : {},
  );

  return (
    <>
      <div className="stage">
        <LineInContext line={line} onGo={openScene}>
          <ChangedWords line={line} onRecordAgain={() => judge(NEW_WORDS, picked)} />
        </LineInContext>
        <div className="deck">
          {take ? (
            <TakeEditor
              key={take.id}
              ref={setAudition}
              line={line}
              take={take}
              title={takeTitle(line, take)}
              autoPlay
            />
          ) : (
            <p className="empty muted">This line has no take now.</p>
          )}
        </div>
        {asking && take && audition ? (
          <RetakeForm
            take={take}
            audition={audition}
            onAsk={judge}
            onCancel={() => setAsking(false)}
          />
        ) : (
          <Stepper onStep={(by) => queue.goTo(queue.index + by)}>
            <Button icon={RotateCcw} shortcut={keys.retake} disabled={!take} onClick={ask}>
              Ask for a retake
            </Button>
            <Button
              look="primary"
              icon={Check}
              shortcut={keys.approve}
              disabled={!take}
              // The second click of a double one would land on the next take.
              onClick={({ detail }) => detail < 2 && approve()}
            >
              Approve
            </Button>
          </Stepper>
        )}
      </div>
      <aside className="side-panel" aria-label="Takes of this line">
        <div className="row">
          <h2 className="eyebrow grow">Takes</h2>
          {kept.length > 1 && (
            <span className="muted small">
              Compare with <kbd>{keys.previousTake}</kbd> <kbd>{keys.nextTake}</kbd>
            </span>
          )}
        </div>
        <TakeList line={line} shown={take} onShow={listen} approving={false} />
        <Briefing line={line} />
        <span className="grow" />
        <div className="stack" onFocus={() => setWriting(true)} onBlur={() => setWriting(false)}>
          <LineDirection line={line} />
          <SceneDirection scene={line.scene} note={line.sceneNote} />
        </div>
      </aside>
    </>
  );
}
