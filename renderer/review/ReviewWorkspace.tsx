import { useQuery } from '@tanstack/react-query';
import { Clapperboard, ListChecks } from 'lucide-react';
import { useLayoutEffect, type JSX } from 'react';
import { call } from '../api/client.ts';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Queue } from './Queue.tsx';
import { QueueFilters } from './QueueFilters.tsx';
import { enterProject, useReview } from './review-view.ts';
import { Scene, SceneChoice } from './Scene.tsx';
import '../record/RecordWorkspace.css';
import './ReviewWorkspace.css';

const MODES = [
  { id: 'queue', name: 'Queue', icon: ListChecks },
  { id: 'scene', name: 'Scene', icon: Clapperboard },
] as const;

function Modes(): JSX.Element {
  const mode = useReview((view) => view.mode);
  const keys = useKeyMap();
  useKeys({ scene: () => useReview.setState({ mode: mode === 'queue' ? 'scene' : 'queue' }) });
  return (
    <div className="modes row" role="group" aria-label="Listen to">
      {MODES.map(({ id, name, icon }) => (
        <Button
          key={id}
          look="quiet"
          icon={icon}
          aria-pressed={id === mode}
          title={`Switch with ${keys.scene}`}
          onClick={() => useReview.setState({ mode: id })}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}

export function ReviewWorkspace(): JSX.Element | null {
  const { folder } = useProject();
  const mode = useReview((view) => view.mode);
  const filter = useReview((view) => view.filter);
  // Counting the whole script again after every verdict would hold up the next take.
  const { data: overview, error } = useQuery({
    queryKey: ['overview for review'],
    queryFn: () => call('script.overview', {}),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  useLayoutEffect(() => enterProject(folder), [folder]);
  if (!overview) return error && <Notice tone="error">{error.message}</Notice>;
  return (
    <main className="review">
      <h1 className="unseen">Review</h1>
      <div className="toolbar">
        <Modes />
        {mode === 'queue' ? (
          <QueueFilters overview={overview} />
        ) : (
          <SceneChoice overview={overview} />
        )}
      </div>
      {mode === 'queue' ? <Queue key={JSON.stringify(filter)} filter={filter} /> : <Scene />}
    </main>
  );
}
