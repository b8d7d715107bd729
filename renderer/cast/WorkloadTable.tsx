import type { ComponentProps, JSX, KeyboardEvent, ReactNode } from 'react';
import type { Cast, Workload } from '../../shared/api/cast.ts';
import { progressOf } from '../../shared/script/status.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';

/** The arrows move between rows, so that Tab reaches the panel at once. */
function stepRows(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget.closest('tr');
  const next = { ArrowUp: row?.previousElementSibling, ArrowDown: row?.nextElementSibling }[
    event.key
  ];
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}

function WorkloadCells({ work }: { work: Workload }): JSX.Element {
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

interface Props<Row> {
  /** Above the names, and above what `castingOf` returns. */
  heads: [string, string];
  wordUnit: Cast['wordUnit'];
  rows: Row[];
  selected: Row;
  onSelect: (name: string) => void;
  castingOf: (row: Row) => ReactNode;
  dropTarget?: (name: string) => ComponentProps<'tr'>;
}

export function WorkloadTable<Row extends Workload & { name: string }>(
  props: Props<Row>,
): JSX.Element {
  const { heads, wordUnit, rows, selected, onSelect, castingOf, dropTarget } = props;
  return (
    <div className="cast-scroll">
      <table className="cast-table">
        <thead>
          <tr>
            <th>{heads[0]}</th>
            <th>{heads[1]}</th>
            <th className="amount">Lines</th>
            <th className="amount" title="Lines with the same words share one recording">
              Distinct
            </th>
            <th className="amount">{wordUnit}</th>
            <th className="amount" title="Recorded so far">
              Minutes
            </th>
            <th className="bar">Progress</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={row.name}
              aria-current={row === selected}
              onClick={() => onSelect(row.name)}
              {...dropTarget?.(row.name)}
            >
              <th scope="row">
                <button
                  type="button"
                  className="clip"
                  title={row.name}
                  tabIndex={row === selected ? 0 : -1}
                  onKeyDown={stepRows}
                  onFocus={() => onSelect(row.name)}
                >
                  {row.name}
                </button>
              </th>
              <td>{castingOf(row)}</td>
              <WorkloadCells work={row} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
