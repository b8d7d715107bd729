import type { JSX } from 'react';
import { progressOf, type Tally } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import './ProgressBar.css';

export function describeProgress(tally: Tally): string {
  const { total, recorded, approved } = progressOf(tally);
  return `${recorded.toLocaleString('en-US')} of ${count(total, 'line')} recorded, ${approved.toLocaleString('en-US')}\u00a0approved`;
}

/** Approved lines are solid, and those waiting for review are hatched. */
export function ProgressBar({ tally }: { tally: Tally }): JSX.Element {
  const { total, recorded, approved } = progressOf(tally);
  // The first line recorded should show, even among thousands.
  const width = (lines: number): string => (lines ? `max(3px, ${(100 * lines) / total}%)` : '0');
  const description = describeProgress(tally);
  return (
    <span className="progress-bar" role="img" aria-label={description} title={description}>
      <span className="approved" style={{ width: width(approved) }} />
      <span className="recorded" style={{ width: width(recorded - approved) }} />
    </span>
  );
}
