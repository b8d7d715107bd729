import { useEffect, useState, type JSX } from 'react';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { useCall } from '../api/queries.ts';
import { useProject } from '../studio/use-studio.ts';
import { openDialog, useView } from '../studio/view.ts';
import { dropTarget } from '../takes/add-files.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { describeProgress, ProgressBar } from '../ui/ProgressBar.tsx';
import { attempt } from '../ui/toasts.ts';
import { BulkPanel } from './BulkPanel.tsx';
import { ImportGuide } from './ImportGuide.tsx';
import { LineList } from './LineList.tsx';
import { LinePanel, SPEAKER_LIST_ID } from './LinePanel.tsx';
import { ListFoot } from './ListFoot.tsx';
import { SceneTree } from './SceneTree.tsx';
import { ScriptToolbar } from './ScriptToolbar.tsx';
import { selectForFilter, useSelection } from './selection.ts';
import { firstPageInput } from './use-line-pages.ts';
import './ScriptWorkspace.css';

function Lines({ overview }: { overview: ScriptOverview }): JSX.Element | null {
  const wanted = useView((view) => view.filter);
  const { data: page, isPlaceholderData } = useCall('lines.list', firstPageInput(wanted));
  // The old rows stay until the new ones are here, so that typing a search never blanks the list.
  const [filter, setFilter] = useState(wanted);
  if (filter !== wanted && !isPlaceholderData) setFilter(wanted);
  useEffect(() => void attempt(selectForFilter(filter)), [filter]);

  if (!page) return null;
  const narrowed =
    Boolean(filter.branch?.length ?? 0) ||
    filter.speaker !== undefined ||
    filter.actor !== undefined ||
    !!filter.statuses;
  if (page.total === 0) {
    const kept = narrowed ? { search: filter.search, firstMatches: filter.firstMatches } : {};
    return (
      <>
        <div className="empty">
          <h2>No lines match</h2>
          <p className="muted">
            {narrowed
              ? 'The chosen scene, actor, speaker or status leaves none.'
              : 'Try fewer words.'}
          </p>
          <Button onClick={() => useView.setState({ filter: kept })}>
            {narrowed ? 'Look in the whole script' : 'Clear the search'}
          </Button>
        </div>
        <ListFoot overview={overview} filter={filter} total={0} />
      </>
    );
  }
  return (
    <>
      <LineList filter={filter} total={page.total} />
      <ListFoot overview={overview} filter={filter} total={page.total} />
    </>
  );
}

function Selected(): JSX.Element {
  const id = useView((view) => view.line);
  const several = useSelection((selection) => selection.several);
  const { data: line } = useCall('lines.get', id === null ? null : { id });
  return (
    <aside
      className="side-panel"
      aria-label="Selected line"
      {...(line && several.size === 0 && dropTarget(line.id))}
    >
      {several.size > 0 ? <BulkPanel ids={several} /> : line && <LinePanel line={line} />}
    </aside>
  );
}

function Script({ overview }: { overview: ScriptOverview }): JSX.Element {
  return (
    <main className="script">
      <h1 className="unseen">Script</h1>
      <div className="script-nav">
        <SceneTree scenes={overview.scenes} />
        <div className="script-progress stack">
          {overview.strayTakes > 0 && (
            <button type="button" className="link" onClick={() => openDialog('strays')}>
              {count(overview.strayTakes, 'take')} without a line
            </button>
          )}
          <ProgressBar tally={overview.tally} />
          <p className="muted small">{describeProgress(overview.tally)}</p>
        </div>
      </div>
      <ScriptToolbar overview={overview} />
      <div className="script-lines">
        <Lines overview={overview} />
      </div>
      <Selected />
      <datalist id={SPEAKER_LIST_ID}>
        {overview.speakers.map(({ name }) => name !== null && <option key={name} value={name} />)}
      </datalist>
    </main>
  );
}

export function ScriptWorkspace(): JSX.Element | null {
  const { game } = useProject();
  const { data: overview, error } = useCall('script.overview', {});
  if (!overview) return error && <Notice tone="error">{error.message}</Notice>;
  if (overview.scenes.length > 0 || overview.strayTakes > 0) return <Script overview={overview} />;
  return (
    <main className="page stack">
      <h1>Bring in the script</h1>
      <p className="muted">Cuebooth reads the dialogue from your own copy of {game.title}.</p>
      <div className="card stack">
        <ImportGuide />
      </div>
    </main>
  );
}
