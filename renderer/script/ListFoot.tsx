import type { JSX } from 'react';
import type { LineFilter, ScriptOverview } from '../../shared/api/script.ts';
import { progressOf, sumTallies } from '../../shared/script/status.ts';
import { count } from '../../shared/text/count.ts';
import { narrow, useView } from '../studio/view.ts';
import { Checkbox } from '../ui/Checkbox.tsx';

interface Props {
  overview: ScriptOverview;
  filter: LineFilter;
  total: number;
}

/** Says why a branch lists more lines than the tree counts in it. */
function describe({ overview, filter, total }: Props): string {
  const { branch = [], search, speaker, actor, statuses } = filter;
  const lines = count(total, 'line');
  if ([search, speaker, actor, statuses].some((part) => part !== undefined)) return lines;
  const scenes = overview.scenes.filter(({ path }) => branch.every((name, i) => path[i] === name));
  const silent = total - progressOf(sumTallies(scenes.map(({ tally }) => tally))).total;
  return silent > 0
    ? `${lines}, ${silent.toLocaleString('en-US')} of them skipped or unvoiceable`
    : lines;
}

export function ListFoot(props: Props): JSX.Element {
  const { overview, filter, total } = props;
  const everything = useView((view) => view.filter.everything ?? false);
  const cut = Boolean(filter.search) && total === filter.firstMatches;
  return (
    <div className="list-foot row muted small">
      <span className="grow" role="status">
        {cut ? `The first ${total} matches. ` : describe(props)}
        {cut && (
          <button
            type="button"
            className="link"
            onClick={() => narrow({ firstMatches: undefined })}
          >
            Show all
          </button>
        )}
      </span>
      {overview.hiddenLines > 0 && (
        <Checkbox checked={everything} onChange={(everything) => narrow({ everything })}>
          Show optional lines
        </Checkbox>
      )}
    </div>
  );
}
