import type { JSX } from 'react';
import type { LineFilter } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { NoScript } from '../script/NoScript.tsx';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { describeProgress } from '../ui/ProgressBar.tsx';
import { useReview } from './review-view.ts';

interface Props {
  filter: LineFilter;
  /** The queue had takes in it. */
  heard: boolean;
  onRestart: () => void;
}

export function QueueEnd({ filter, heard, onRestart }: Props): JSX.Element | null {
  const everything = useReview.getInitialState().filter;
  const left = useCall('review.queue', { filter }).data?.length;
  const waiting = useCall('review.queue', { filter: everything }).data?.length;
  const tally = useCall('script.overview', {}).data?.tally;
  if (left === undefined || waiting === undefined || !tally) return null;
  if (Object.values(tally).every((lines) => lines === 0))
    return (
      <NoScript>Import the game’s script and record a line. Its takes will appear here.</NoScript>
    );
  const nothing = waiting > 0 ? 'No take matches these filters' : 'Nothing to review';
  return (
    <div className="empty">
      <h2>{heard ? 'That was the last take' : nothing}</h2>
      <p className="muted">{describeProgress(tally)}.</p>
      {left > 0 ? (
        <Button look="primary" onClick={onRestart}>
          {filter.waiting ? `Hear the ${count(left, 'take')} with no verdict` : 'Start again'}
        </Button>
      ) : waiting > 0 ? (
        <Button look="primary" onClick={() => useReview.setState({ filter: everything })}>
          Review {count(waiting, 'other take')}
        </Button>
      ) : (
        <>
          <p className="muted">
            {tally.retake
              ? 'Actors get your retake notes with their next pack.'
              : 'New takes appear here when you record them or merge an actor’s pack.'}
          </p>
          <Button onClick={() => useView.setState({ workspace: 'cast', tool: 'hand-offs' })}>
            Send or merge packs
          </Button>
        </>
      )}
    </div>
  );
}
