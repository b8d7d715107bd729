import type { JSX } from 'react';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { progressOf, STATUSES } from '../../shared/script/status.ts';
import { narrow, useView } from '../studio/view.ts';
import { STATUS_NAMES } from '../ui/StatusBadge.tsx';
import './Filters.css';

export const NO_SPEAKER = 'No speaker';

function withCount(name: string, lines: number): string {
  return `${name} (${lines.toLocaleString('en-US')})`;
}

/** The speaker and status filters, which the Script and Record workspaces share. */
export function Filters({ overview }: { overview: ScriptOverview }): JSX.Element {
  const { speaker, statuses } = useView((view) => view.filter);
  const speakers = overview.speakers.toSorted((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
  const current = speakers.find(({ name }) => name === speaker);
  // The last line of the chosen speaker may just have been given to someone else.
  if (speaker !== undefined && !current) speakers.push({ name: speaker, tally: {} });
  const tally = speaker === undefined ? overview.tally : (current?.tally ?? {});
  return (
    <>
      <select
        className="filter"
        aria-label="Speaker filter"
        data-active={speaker !== undefined}
        value={speaker === undefined ? '' : JSON.stringify(speaker)}
        onChange={({ target }) => narrow({ speaker: speakers[target.selectedIndex - 1]?.name })}
      >
        <option value="">All speakers</option>
        {speakers.map(({ name, tally }) => (
          <option key={JSON.stringify(name)} value={JSON.stringify(name)}>
            {withCount(name ?? NO_SPEAKER, progressOf(tally).total)}
          </option>
        ))}
      </select>
      <select
        className="filter"
        aria-label="Status filter"
        data-active={statuses !== undefined}
        value={statuses?.[0] ?? ''}
        onChange={({ target }) => {
          const status = STATUSES[target.selectedIndex - 1];
          narrow({ statuses: status && [status] });
        }}
      >
        <option value="">Any status</option>
        {STATUSES.map((status) => (
          <option key={status} value={status}>
            {withCount(STATUS_NAMES[status], tally[status] ?? 0)}
          </option>
        ))}
      </select>
    </>
  );
}
