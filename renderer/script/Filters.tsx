import type { JSX } from 'react';
import type { LineFilter, ScriptOverview } from '../../shared/api/script.ts';
import { progressOf, STATUSES } from '../../shared/script/status.ts';
import { useProject } from '../studio/use-studio.ts';
import { narrow, useView } from '../studio/view.ts';
import { STATUS_NAMES } from '../ui/StatusBadge.tsx';
import { FilterSelect } from './FilterSelect.tsx';

export const NO_SPEAKER = 'No speaker';

function withCount(name: string, lines: number): string {
  return `${name} (${lines.toLocaleString('en-US')})`;
}

interface Props {
  overview: ScriptOverview;
  filter: LineFilter;
  onChange: (changes: LineFilter) => void;
}

/** Who recorded a line, and who speaks it. */
export function PeopleFilters({ overview, filter, onChange }: Props): JSX.Element {
  const { actor, speaker } = filter;
  const ownCopy = useProject().actor !== null;
  // What is chosen stays in its list, even when its last line has just gone to someone else.
  const actors = [...new Set([...overview.actors, ...(actor === undefined ? [] : [actor])])];
  const speakers = overview.speakers.toSorted((a, b) => (a.name ?? '').localeCompare(b.name ?? ''));
  if (speaker !== undefined && !speakers.some(({ name }) => name === speaker)) {
    speakers.push({ name: speaker, tally: {} });
  }
  return (
    <>
      {actors.length > 0 && !ownCopy && (
        <FilterSelect
          label="Actor filter"
          usual="All actors"
          options={actors.map((name) => [name, name])}
          value={actor}
          onChange={(name) => onChange({ actor: name })}
        />
      )}
      <FilterSelect
        label="Speaker filter"
        usual="All speakers"
        options={speakers.map(({ name, tally }) => [
          name,
          withCount(name ?? NO_SPEAKER, progressOf(tally).total),
        ])}
        value={speaker}
        onChange={(name) => onChange({ speaker: name })}
      />
    </>
  );
}

/** The filters that the Script and Record workspaces share. */
export function Filters({ overview }: { overview: ScriptOverview }): JSX.Element {
  const filter = useView((view) => view.filter);
  const { speaker, actor, statuses } = filter;
  const current = overview.speakers.find(({ name }) => name === speaker);
  const tally = speaker === undefined ? overview.tally : (current?.tally ?? {});
  return (
    <>
      <PeopleFilters overview={overview} filter={filter} onChange={narrow} />
      <FilterSelect
        label="Status filter"
        usual="Any status"
        options={STATUSES.map((status) => [
          status,
          // The overview does not count by actor.
          actor === undefined
            ? withCount(STATUS_NAMES[status], tally[status] ?? 0)
            : STATUS_NAMES[status],
        ])}
        value={statuses?.[0]}
        onChange={(status) => narrow({ statuses: status && [status] })}
      />
    </>
  );
}
