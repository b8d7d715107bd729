import { FolderOpen, Inbox, Plus, X } from 'lucide-react';
import type { JSX } from 'react';
import { call } from '../api/client.ts';
import { openOrRescue } from '../backups/open-project.ts';
import { openPacks } from '../cast/packs.ts';
import { onMenu } from '../studio/menu.ts';
import { useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { attempt } from '../ui/toasts.ts';
import { useTask } from '../ui/use-task.ts';
import './StartScreen.css';

function RecentProjects(): JSX.Element | null {
  const { recent, games } = useStudio();
  if (recent.length === 0) return null;
  return (
    <section className="stack">
      <h2 className="eyebrow">Recent projects</h2>
      <ul className="plain recent">
        {recent.map(({ folder, name, game, missing }) => (
          <li key={folder} className="row">
            <button type="button" className="grow" onClick={() => void openOrRescue(folder)}>
              <span className="row">
                <strong className="clip">{name}</strong>
                <span className="chip">
                  {missing ? 'Not found' : games.find(({ id }) => id === game)?.title}
                </span>
              </span>
              <span className="muted small clip">{folder}</span>
            </button>
            <Button
              look="quiet"
              icon={X}
              label={`Remove ${name} from this list`}
              onClick={() => void attempt(call('studio.forget', { folder }))}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function StartScreen(): JSX.Element {
  const { games } = useStudio();
  const sample = useTask((game: string) => attempt(call('project.openSample', { game })));
  return (
    <main className="page start-screen stack">
      <section className="stack">
        <h1>Give a game its voices</h1>
        <p className="muted">
          Import the script, record it line by line, and export a mod that is ready to play.
        </p>
        <div className="row">
          <Button look="primary" icon={Plus} onClick={() => onMenu('new-project')}>
            New project
          </Button>
          <Button icon={FolderOpen} onClick={() => onMenu('open-project')}>
            Open a project
          </Button>
          <Button icon={Inbox} onClick={() => void openPacks()}>
            Open a pack from your director
          </Button>
        </div>
      </section>
      <RecentProjects />
      <section className="stack">
        <h2 className="eyebrow">Try it on a sample</h2>
        <div className="samples">
          {games.map(({ id, title }) => (
            <button
              key={id}
              type="button"
              className="card"
              disabled={sample.busy}
              onClick={() => sample.run(id)}
            >
              <strong>{title} sample</strong>
              <span className="muted">A short invented scene. No game needed.</span>
            </button>
          ))}
        </div>
      </section>
    </main>
  );
}
