import type { JSX } from 'react';
import type { Cast, Workload } from '../../shared/api/cast.ts';
import { progressOf } from '../../shared/script/status.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';

export function WorkloadHeads({ wordUnit }: Pick<Cast, 'wordUnit'>): JSX.Element {
  return (
    <>
      <th className="amount">Lines</th>
      <th className="amount" title="Lines with the same words share one recording">
        Distinct
      </th>
      <th className="amount">{wordUnit}</th>
      <th className="amount" title="Recorded so far">
        Minutes
      </th>
      <th className="bar">Progress</th>
    </>
  );
}

export function WorkloadCells({ work }: { work: Workload }): JSX.Element {
  return (
    <>
      {[progressOf(work.tally).total, work.recordings, work.words].map((amount, column) => (
        <td key={column} className="amount">
          {amount.toLocaleString('en-US')}
        </td>
      ))}
      <td className="amount">{work.seconds > 0 ? (work.seconds / 60).toFixed(1) : '–'}</td>
      <td className="bar">
        <ProgressBar tally={work.tally} />
      </td>
    </>
  );
}
