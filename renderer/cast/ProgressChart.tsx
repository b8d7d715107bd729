import { Fragment, useState, type JSX } from 'react';
import type { LineFilter, ScriptOverview } from '../../shared/api/script.ts';
import { progressOf, type Tally } from '../../shared/script/status.ts';
import { useCall } from '../api/queries.ts';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { NoScript } from '../script/NoScript.tsx';
import { useView } from '../studio/view.ts';
import { describeProgress, ProgressBar } from '../ui/ProgressBar.tsx';

interface Bar {
  label: string;
  tally: Tally;
  filter: LineFilter;
}

const LEGEND: [string, Tally][] = [
  ['Approved', { approved: 1 }],
  ['Waiting for review', { recorded: 1 }],
  ['To record', { unrecorded: 1 }],
];

function barsOf({ scenes, speakers }: ScriptOverview, by: string): Bar[] {
  if (by === 'scene') {
    return scenes.map(({ path, tally }) => ({
      label: path.slice(-2).join(' › '),
      tally,
      filter: { branch: path },
    }));
  }
  return speakers
    .map(({ name, tally }) => ({ label: name ?? NO_SPEAKER, tally, filter: { speaker: name } }))
    .sort((a, b) => progressOf(b.tally).total - progressOf(a.tally).total);
}

export function ProgressChart(): JSX.Element | null {
  const { data: overview } = useCall('script.overview', {});
  const [by, setBy] = useState('character');
  if (!overview) return null;
  const bars = barsOf(overview, by).filter(({ tally }) => progressOf(tally).total > 0);
  if (overview.scenes.length === 0)
    return <NoScript>Import the game’s script to follow each character and scene here.</NoScript>;
  return (
    <>
      <div className="toolbar">
        <h1 className="unseen">Progress</h1>
        <select aria-label="Group by" value={by} onChange={({ target }) => setBy(target.value)}>
          <option value="character">By character</option>
          <option value="scene">By scene</option>
        </select>
        <span className="muted small grow">{describeProgress(overview.tally)}</span>
        {LEGEND.map(([name, tally]) => (
          <span key={name} className="legend row small" aria-hidden>
            <ProgressBar tally={tally} /> {name}
          </span>
        ))}
      </div>
      <div className="page cast-page">
        <div className="chart">
          {bars.map(({ label, tally, filter }) => {
            const { total, recorded } = progressOf(tally);
            return (
              <Fragment key={JSON.stringify(filter)}>
                <button
                  type="button"
                  className="clip"
                  title={label}
                  onClick={() => useView.setState({ workspace: 'script', filter })}
                >
                  {label}
                </button>
                <ProgressBar tally={tally} />
                <span className="muted small figure chart-count">
                  {recorded.toLocaleString('en-US')} / {total.toLocaleString('en-US')}
                </span>
              </Fragment>
            );
          })}
        </div>
      </div>
    </>
  );
}
