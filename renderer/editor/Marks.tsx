import { Undo2 } from 'lucide-react';
import type { CSSProperties, JSX } from 'react';
import { useStore } from 'zustand';
import {
  fadeInUntil,
  fadeOutFrom,
  leftOut,
  restore,
  trimEnd,
  trimStart,
} from '../../shared/audio/edit-operations.ts';
import { storedTime } from '../../shared/audio/edit-time.ts';
import { editedDuration, type Edit, type Span } from '../../shared/audio/edit.ts';
import type { Verdict } from '../../shared/script/decision.ts';
import { Button } from '../ui/Button.tsx';
import { useDrag } from './use-drag.ts';
import type { Editing } from './use-editing.ts';
import './Marks.css';

function percent(time: number, duration: number): string {
  return `${(100 * time) / duration}%`;
}

interface HandleProps {
  editing: Editing;
  kind: 'trim' | 'fade';
  mirrored?: boolean;
  title: string;
  time: number;
  moveTo: (edit: Edit, time: number) => Edit;
}

function Handle({ editing, kind, mirrored, title, time, moveTo }: HandleProps): JSX.Element {
  const { edit, duration, audition } = editing;
  const drag = useDrag(duration, (pressed) => {
    // Each position starts from the edit as it was, so that dragging back brings cuts back.
    let latest = edit.value;
    return {
      move: (now) => edit.preview((latest = moveTo(edit.value, time + now - pressed))),
      drop() {
        edit.commit(`the ${kind}`, latest);
        if (!audition.state.getState().playing) audition.seek(null);
      },
    };
  });
  const style = { '--at': percent(time, duration) } as CSSProperties;
  return (
    <div
      className={`${kind}-handle${mirrored ? ' mirrored' : ''}`}
      title={title}
      style={style}
      {...drag}
    />
  );
}

/** Apart, because it moves on every frame. */
function Cursor({ editing: { audition, duration } }: { editing: Editing }): JSX.Element | null {
  const cursor = useStore(audition.state, (state) => state.cursor);
  if (cursor === null) return null;
  return <div className="play-cursor" style={{ left: percent(cursor, duration) }} />;
}

/** The place that a retake note is about. Its label stays on the side with more room. */
function RetakeMark({ at, duration }: { at: number; duration: number }): JSX.Element {
  return (
    <div
      className="retake-mark"
      data-late={at > duration / 2}
      style={{ left: percent(at, duration) }}
    >
      <span className="small figure">Retake note</span>
    </div>
  );
}

/** The edit, drawn over the waveform and changed with the pointer. */
export function Marks({
  editing,
  verdict,
}: {
  editing: Editing;
  verdict: Verdict | null;
}): JSX.Element {
  const { edit, duration, selection } = editing;
  const { keep, cuts, fadeIn, fadeOut } = edit.value;
  const fadedIn = storedTime(edit.value, fadeIn);
  const fadingOut = storedTime(edit.value, editedDuration(edit.value) - fadeOut);
  const over = ({ start, end }: Span): CSSProperties => ({
    left: percent(start, duration),
    width: percent(end - start, duration),
  });
  const drag = useDrag(duration, (pressed) => ({
    move: (time) => editing.select(pressed, time),
    click: () => editing.seek(pressed),
  }));
  return (
    <div className="marks" {...drag}>
      {fadeIn > 0 && <div className="fade" style={over({ start: keep.start, end: fadedIn })} />}
      {fadeOut > 0 && (
        <div className="fade mirrored" style={over({ start: fadingOut, end: keep.end })} />
      )}
      {leftOut(edit.value, duration).map((part, index) => (
        <div key={index} className="left-out" style={over(part)} />
      ))}
      {cuts.map((cut, index) => (
        <div key={index} className="cut" style={over(cut)}>
          <Button
            icon={Undo2}
            label="Restore this cut"
            onPointerDown={(event) => event.stopPropagation()}
            onClick={() => edit.commit('restoring a cut', restore(edit.value, cut))}
          />
        </div>
      ))}
      {selection && <div className="selection" style={over(selection)} />}
      <Handle
        editing={editing}
        kind="trim"
        title="Drag to trim the start"
        time={keep.start}
        moveTo={trimStart}
      />
      <Handle
        editing={editing}
        kind="trim"
        mirrored
        title="Drag to trim the end"
        time={keep.end}
        moveTo={(before, time) => trimEnd(before, time, duration)}
      />
      <Handle
        editing={editing}
        kind="fade"
        title="Drag to fade in"
        time={fadedIn}
        moveTo={fadeInUntil}
      />
      <Handle
        editing={editing}
        kind="fade"
        mirrored
        title="Drag to fade out"
        time={fadingOut}
        moveTo={fadeOutFrom}
      />
      {verdict?.kind === 'retake' && verdict.at !== undefined && (
        <RetakeMark at={verdict.at} duration={duration} />
      )}
      <Cursor editing={editing} />
    </div>
  );
}
