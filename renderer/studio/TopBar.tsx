import { Gamepad2, House, Keyboard, Mic, Package, ScrollText, Settings } from 'lucide-react';
import type { JSX } from 'react';
import icon from '../../resources/icon.svg';
import { useKeyMap } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';
import { JobStrip } from './JobStrip.tsx';
import { onMenu } from './menu.ts';
import { useStudio } from './use-studio.ts';
import { openDialog, useView } from './view.ts';
import './TopBar.css';

const TABS = [
  { workspace: 'script', name: 'Script', Icon: ScrollText },
  { workspace: 'booth', name: 'Record', Icon: Mic },
  { workspace: 'game', name: 'Game', Icon: Gamepad2 },
  { workspace: 'export', name: 'Export', Icon: Package },
] as const;

export function TopBar(): JSX.Element {
  const { project } = useStudio();
  const current = useView((view) => view.workspace);
  const keys = useKeyMap();
  return (
    <header className="top-bar">
      <div className="row">
        <img src={icon} alt="" />
        <strong className="clip" title={project?.folder}>
          {project?.details.name ?? 'Cuebooth'}
        </strong>
        {project && (
          <span className="muted small clip">
            {project.game.title} · {project.language.name}
          </span>
        )}
      </div>
      <nav className="row" aria-label="Workspaces">
        {project &&
          TABS.map(({ workspace, name, Icon }) => (
            <button
              key={workspace}
              type="button"
              title={`${name} (${keys[workspace]})`}
              aria-current={workspace === current ? 'page' : undefined}
              onClick={() => useView.setState({ workspace })}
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
