import { House, Keyboard, Settings } from 'lucide-react';
import type { JSX } from 'react';
import icon from '../../resources/icon.svg';
import { useKeyMap } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { JobStrip } from './JobStrip.tsx';
import { onMenu } from './menu.ts';
import { useStudio } from './use-studio.ts';
import { openDialog, useView } from './view.ts';
import { workspacesOf } from './workspaces.ts';
import './TopBar.css';

export function TopBar(): JSX.Element {
  const { project } = useStudio();
  // A long recording's desk belongs to no workspace, and each tab leaves it.
  const current = useView((view) => (view.split === null ? view.workspace : null));
  const keys = useKeyMap();
  return (
    <header className="top-bar">
      <div className="row">
        <img src={icon} alt="" />
        <div className="top-title">
          <strong className="clip" title={project?.folder}>
            {project?.details.name ?? 'Cuebooth'}
          </strong>
          {project && (
            <span className="muted small clip">
              {project.actor === null ? project.game.title : `${project.actor}’s lines`} ·{' '}
              {project.language.name}
            </span>
          )}
        </div>
      </div>
      <nav className="row" aria-label="Workspaces">
        {project &&
          workspacesOf(project).map(({ id: workspace, name, Icon }) => (
            <button
              key={workspace}
              type="button"
              title={`${name} (${keys[workspace]})`}
              aria-current={workspace === current ? 'page' : undefined}
              onClick={({ detail, currentTarget }) => {
                // Otherwise the first key pressed after a click would draw a focus ring here.
                if (detail > 0) currentTarget.blur();
                useView.setState({ workspace, split: null });
              }}
            >
              <Icon aria-hidden />
              {name}
            </button>
          ))}
      </nav>
      <div className="row end">
        <JobStrip />
        <Button
          look="quiet"
          icon={Keyboard}
          label="Keys"
          shortcut={keys.keys}
          onClick={() => openDialog('keys')}
        />
        <Button
          look="quiet"
          icon={Settings}
          label="Settings"
          onClick={() => openDialog('preferences')}
        />
        {project && (
          <Button
            look="quiet"
            icon={House}
            label="Close the project"
            onClick={() => onMenu('close-project')}
          />
        )}
      </div>
    </header>
  );
}
