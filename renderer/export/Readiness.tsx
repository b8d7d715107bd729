import type { JSX } from 'react';
import type { Status, Tally } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { useView } from '../studio/view.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';

interface Props {
  tally: Tally;
  includeUnreviewed: boolean;
}

/** What becomes of the lines of each status, with a way to each group. */
export function Readiness({ tally, includeUnreviewed }: Props): JSX.Element {
  const fates: [Status, string][] = [
    ['approved', 'In the mod'],
    ['recorded', includeUnreviewed ? 'In the mod, unreviewed' : 'Left out until approved'],
    ['retake', 'Left out until recorded again'],
    ['changed', 'Left out until checked'],
    ['unrecorded', 'Silent in the game'],
  ];
  return (
    <>
      <ProgressBar tally={tally} />
      <ul className="plain readiness">
        {fates
          .filter(([status]) => status === 'approved' || tally[status])
          .map(([status, fate]) => (
            <li key={status}>
              <StatusBadge status={status} />
              <span className="muted">{fate}</span>
              <button
                type="button"
                className="link figure"
                onClick={() =>
                  useView.setState({ workspace: 'script', filter: { statuses: [status] } })
                }
              >
                {count(tally[status] ?? 0, 'line')}
              </button>
            </li>
          ))}
      </ul>
    </>
  );
}
