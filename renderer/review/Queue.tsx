import { Layers, Undo2 } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { LineFilter } from '../../shared/api/script.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { redo, undo } from '../studio/decisions.ts';
import { silence } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { BulkDialog } from './BulkDialog.tsx';
import { Hearing } from './Hearing.tsx';
import { QueueEnd } from './QueueEnd.tsx';
import { QueueList } from './QueueList.tsx';
import { useReview } from './review-view.ts';
import { useQueueIds } from './use-queue-ids.ts';
import { useQueue } from './use-queue.ts';

const NONE: ReadonlySet<number> = new Set();

interface Props {
  filter: LineFilter;
  ids: string[];
  /** False while more IDs are on their way. */
  whole: boolean;
  /** Asks for the queue again, and starts at this line if it is in it. */
  onRestart: (line: string | null) => void;
}

function Round({ filter, ids, whole, onRestart }: Props): JSX.Element {
  const keys = useKeyMap();
  const queue = useQueue(ids, onRestart);
  const { index, line, goTo, follow } = queue;
  const [selected, setSelected] = useState(NONE);
  const [inBulk, setInBulk] = useState(false);
  const openBulk = (): void => {
    silence();
    setInBulk(ids.length > 0);
  };
  useKeys({ undo: () => follow(undo), redo: () => follow(redo) }, {}, { first: true });
  useKeys({ nextLine: () => goTo(index + 1), previousLine: () => goTo(index - 1), bulk: openBulk });

  return (
    <>
      <div className="queue">
        <div className="row queue-head">
          <strong className="grow figure" role="status">
            {index < ids.length
              ? `${(index + 1).toLocaleString('en-US')} of ${ids.length.toLocaleString('en-US')}`
              : 'Queue'}
          </strong>
          <Button
            look="quiet"
            icon={Undo2}
            label="Undo"
            shortcut={keys.undo}
            onClick={() => void follow(undo)}
          />
        </div>
        <QueueList
          ids={ids}
          current={index}
          selected={selected}
          onSelect={setSelected}
          onGo={goTo}
        />
        <Button icon={Layers} shortcut={keys.bulk} disabled={ids.length === 0} onClick={openBulk}>
          {selected.size > 0 ? `Judge ${selected.size} selected…` : 'Judge all…'}
        </Button>
      </div>
      {index === ids.length ? (
        <QueueEnd filter={filter} heard={ids.length > 0} onRestart={() => onRestart(null)} />
      ) : line ? (
        <Hearing key={queue.visit} line={line} queue={queue} held={inBulk} />
      ) : (
        line === null && <p className="empty muted">This line is no longer in the script.</p>
      )}
      {inBulk && whole && (
        <BulkDialog
          filter={selected.size > 0 ? {} : filter}
          ids={selected.size > 0 ? ids.filter((_, each) => selected.has(each)) : ids}
          onClose={() => setInBulk(false)}
          onJudged={() => (selected.size > 0 ? setSelected(NONE) : goTo(ids.length))}
        />
      )}
    </>
  );
}

/** The lines stay in the queue once they are judged, so that nothing shifts under the keys. */
export function Queue({ filter }: { filter: LineFilter }): JSX.Element | null {
  const [round, setRound] = useState(0);
  const { ids, whole, error } = useQueueIds(filter, round);
  const placed = useReview(({ place }) => place === null || whole || ids?.includes(place));
  const restart = (place: string | null): void => {
    useReview.setState({ place });
    setRound((last) => last + 1);
  };
  if (error) return <Notice tone="error">{error.message}</Notice>;
  if (!ids || !placed) return null;
  return <Round key={round} filter={filter} ids={ids} whole={whole} onRestart={restart} />;
}
