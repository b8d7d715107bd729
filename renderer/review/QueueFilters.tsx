import type { JSX } from 'react';
import type { LineFilter, ScriptOverview } from '../../shared/api/script.ts';
import { FLAG_ADVICE, FLAGS } from '../../shared/audio/checks/flags.ts';
import { PeopleFilters } from '../script/Filters.tsx';
import { FilterSelect } from '../script/FilterSelect.tsx';
import { keyOf } from '../script/tree.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { STATUS_NAMES } from '../ui/StatusBadge.tsx';
import { narrowQueue, useReview, WITH_A_TAKE } from './review-view.ts';

type Option<Value> = [Value, string];

const STATUS_OPTIONS: Option<LineFilter['statuses']>[] = [
  ...WITH_A_TAKE.map((status): Option<LineFilter['statuses']> => [[status], STATUS_NAMES[status]]),
  [WITH_A_TAKE, 'Any status'],
];

const CHECK_OPTIONS: Option<LineFilter['check']>[] = [
  ['passed', 'Passed every check'],
  ['failed', 'Failed a check'],
  ...FLAGS.map((flag): Option<LineFilter['check']> => [flag, FLAG_ADVICE[flag].name]),
];

/** The scenes that have takes, and the branches of the script that lead to them. */
function branchOptions({ scenes }: ScriptOverview, chosen: string[] = []): Option<string[]>[] {
  const heard = scenes.filter(({ tally }) => WITH_A_TAKE.some((status) => tally[status]));
  const branches = [...heard.map(({ path }) => path), chosen].flatMap((path) =>
    path.map((_, depth) => path.slice(0, depth + 1)),
  );
  const distinct = new Map(branches.map((branch) => [keyOf(branch), branch]));
  return [...distinct.values()].map((branch) => [branch, branch.join(' › ')]);
}

export function QueueFilters({ overview }: { overview: ScriptOverview }): JSX.Element {
  const filter = useReview((view) => view.filter);
  const rolling = useReview((view) => view.rolling);
  return (
    <>
      <FilterSelect
        label="Status filter"
        usual="To review"
        options={STATUS_OPTIONS}
        value={filter.statuses}
        onChange={(statuses) => narrowQueue({ statuses, waiting: statuses === undefined })}
      />
      <PeopleFilters overview={overview} filter={filter} onChange={narrowQueue} />
      <FilterSelect
        label="Scene filter"
        usual="All scenes"
        options={branchOptions(overview, filter.branch)}
        value={filter.branch}
        onChange={(branch) => narrowQueue({ branch })}
      />
      <FilterSelect
        label="Check filter"
        usual="Any checks"
        options={CHECK_OPTIONS}
        value={filter.check}
        onChange={(check) => narrowQueue({ check })}
      />
      <span className="grow" />
      <Checkbox checked={rolling} onChange={(rolling) => useReview.setState({ rolling })}>
        Move on by itself
      </Checkbox>
    </>
  );
}
