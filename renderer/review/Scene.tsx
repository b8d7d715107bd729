import { useEffect, type JSX } from 'react';
import type { LineDetail, ScriptOverview } from '../../shared/api/script.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { keyOf } from '../script/tree.ts';
import { NoScript } from '../script/NoScript.tsx';
import { useView } from '../studio/view.ts';
import { attempt, show } from '../ui/toasts.ts';
import { ScenePlayer } from './ScenePlayer.tsx';

async function goToStartOf(branch: string[]): Promise<void> {
  const line = await call('lines.step', { filter: { branch }, from: null, direction: 'next' });
  if (line !== null) useView.setState({ line });
  else if (branch.length > 0)
    show({ tone: 'info', message: 'That scene has only optional lines.' });
}

function useCurrentLine(): LineDetail | null | undefined {
  const id = useView((view) => view.line);
  return useCall('lines.get', id === null ? null : { id }).data;
}

export function SceneChoice({ overview: { scenes } }: { overview: ScriptOverview }): JSX.Element {
  const path = useCurrentLine()?.scenePath ?? [];
  return (
    <select
      className="scene-choice"
      aria-label="Scene to play"
      value={keyOf(path)}
      onChange={({ target }) => void attempt(goToStartOf(scenes[target.selectedIndex]?.path ?? []))}
    >
      {scenes.map((scene, index) => (
        <option key={index} value={keyOf(scene.path)}>
          {scene.path.join(' › ')}
        </option>
      ))}
    </select>
  );
}

/** The scene of the studio's current line. */
export function Scene(): JSX.Element | null {
  const line = useCurrentLine();
  const { data: scene } = useCall('review.scene', line ? { id: line.scene } : null);
  const lost = line === null;
  useEffect(() => {
    if (lost) void attempt(goToStartOf([]));
  }, [lost]);
  if (scene) return <ScenePlayer key={scene.id} scene={scene} />;
  return lost ? <NoScript>Import the game’s script to hear its scenes here.</NoScript> : null;
}
