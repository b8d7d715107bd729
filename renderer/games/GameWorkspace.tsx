import type { JSX } from 'react';
import { useView } from '../studio/view.ts';
import { useGameScreens } from './registry.ts';
import './GameWorkspace.css';

/** The tools that only this project's game has. */
export function GameWorkspace(): JSX.Element {
  const { tools } = useGameScreens();
  const chosen = useView((view) => view.tool);
  const tool = tools.find(({ id }) => id === chosen) ?? tools[0];
  return (
    <main className="game-workspace">
      <nav aria-label="Game tools">
        {tools.map(({ id, name, Icon }) => (
          <button
            key={id}
            type="button"
            className="row"
            aria-current={id === tool?.id ? 'page' : undefined}
            onClick={() => useView.setState({ tool: id })}
          >
            <Icon aria-hidden />
            {name}
          </button>
        ))}
      </nav>
      <div className="game-tool">{tool && <tool.Screen />}</div>
    </main>
  );
}
