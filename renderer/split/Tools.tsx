import {
  Maximize2,
  Merge,
  Play,
  Redo2,
  Scissors,
  Square,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import type { JSX } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { useKeyMap, useKeys } from '../keys/use-keys.ts';
import { usePlayback } from '../takes/playback.ts';
import { Button } from '../ui/Button.tsx';
import { moveCursor, playOrStop, setEdge, splitPart, step } from './desk-actions.ts';
import type { Desk } from './desk.ts';
import { joinWithNext, type Edge } from './regions.ts';

/** Seconds. */
const NUDGE = 0.05;

/** What can be done to the sound of a part. The keys are those of the same work on a take. */
export function Tools({ desk }: { desk: Desk }): JSX.Element {
  const keys = useKeyMap();
  // Not the view, which changes on every frame of a drag.
  const { regions, selected, cursor, past, future } = useStore(
    desk.state,
    useShallow(({ regions, selected, cursor, past, future }) => ({
      regions,
      selected,
      cursor,
      past,
      future,
    })),
  );
  const playing = usePlayback((playback) => playback.playing !== null);
  const nudge = (edge: Edge, by: number) => () =>
    setEdge(desk, edge, desk.part ? desk.part[edge] + by : null);
  const does = {
    play: () => playOrStop(desk),
    cut: () => splitPart(desk),
    mark: () => desk.correct(joinWithNext) && desk.visit(desk.part),
    previousTake: () => step(desk, -1, 'list'),
    nextTake: () => step(desk, 1, 'list'),
    previousLine: () => step(desk, -1, 'time'),
    nextLine: () => step(desk, 1, 'time'),
    cursorBack: () => moveCursor(desk, -1),
    cursorOn: () => moveCursor(desk, 1),
    deselect: () => desk.state.setState({ cursor: null }),
    trimStart: () => setEdge(desk, 'start', cursor),
    trimEnd: () => setEdge(desk, 'end', cursor),
    startEarlier: nudge('start', -NUDGE),
    startLater: nudge('start', NUDGE),
    endEarlier: nudge('end', -NUDGE),
    endLater: nudge('end', NUDGE),
    zoomIn: () => desk.zoom(2),
    zoomOut: () => desk.zoom(0.5),
    undo: () => desk.replay('undo'),
    redo: () => desk.replay('redo'),
  };
  useKeys(does, {}, { first: true });
  const tool = (command: keyof typeof does) =>
    ({ look: 'quiet', shortcut: keys[command], onClick: does[command] }) as const;
  return (
    <div className="split-tools row">
      <Button
        className="split-play"
        icon={playing ? Square : Play}
        shortcut={keys.play}
        onClick={does.play}
      >
        {playing ? 'Stop' : 'Play'}
      </Button>
      <Button icon={Scissors} {...tool('cut')}>
        {cursor === null ? 'Split at the pause' : 'Split at the cursor'}
      </Button>
      <Button icon={Merge} disabled={regions.at(-1)?.id === selected} {...tool('mark')}>
        Join with next
      </Button>
      <span className="muted small clip grow">
        Drag an edge, or nudge the start with <kbd>{keys.startEarlier}</kbd>{' '}
        <kbd>{keys.startLater}</kbd> and the end with <kbd>{keys.endEarlier}</kbd>{' '}
        <kbd>{keys.endLater}</kbd>
      </span>
      <Button icon={Undo2} label="Undo" disabled={past.length === 0} {...tool('undo')} />
      <Button icon={Redo2} label="Redo" disabled={future.length === 0} {...tool('redo')} />
      <Button icon={ZoomOut} label="Zoom out" {...tool('zoomOut')} />
      <Button icon={ZoomIn} label="Zoom in" {...tool('zoomIn')} />
      <Button
        look="quiet"
        icon={Maximize2}
        label="Show it all"
        onClick={() => desk.look(0, Infinity)}
      />
    </div>
  );
}
