import { useEffect, useRef, useState, type CSSProperties, type JSX } from 'react';
import { useStore } from 'zustand';
import type { Region } from '../../shared/api/split-session.ts';
import type { Span } from '../../shared/audio/edit.ts';
import { useDrag } from '../editor/use-drag.ts';
import { useFrame } from '../record/use-frame.ts';
import { usePlayback } from '../takes/playback.ts';
import { Bands } from './Bands.tsx';
import { clock } from './clock.ts';
import { setEdge } from './desk-actions.ts';
import type { Desk } from './desk.ts';
import { moveEdge, standingOf, type Edge } from './regions.ts';
import { StandingIcon } from './Standing.tsx';
import { Wave } from './Wave.tsx';
import './Timeline.css';

/** With more seconds than this in view, a part is too narrow for words. */
const LONGEST_LABELLED = 240;
/** Pixels of wheel travel that double the zoom. */
const WHEEL_OCTAVE = 200;

function placed({ start, end }: Span, view: Span): CSSProperties {
  const percent = 100 / (view.end - view.start);
  const [from, to] = [Math.max(start, view.start), Math.min(end, view.end)];
  return { left: `${(from - view.start) * percent}%`, width: `${(to - from) * percent}%` };
}

function Overview({ desk }: { desk: Desk }): JSX.Element {
  const { regions, view } = useStore(desk.state);
  const whole = { start: 0, end: desk.review.duration };
  const drag = useDrag(whole.end, (pressed) => {
    const span = view.end - view.start;
    const move = (time: number): void => desk.look(time - span / 2, span);
    move(pressed);
    return { move };
  });
  return (
    <div className="split-overview" title="The whole recording. Click to go there." {...drag}>
      <Wave desk={desk} {...whole} />
      <Bands regions={regions} view={whole} look="ticks" />
      <span className="in-view" style={placed(view, whole)} />
    </div>
  );
}

function Playhead({ desk }: { desk: Desk }): JSX.Element {
  const mark = useRef<HTMLSpanElement>(null);
  useFrame((now) => {
    const { sounding, view } = desk.state.getState();
    const time = sounding
      ? Math.min(sounding.end, sounding.start + (now - sounding.since) / 1000)
      : -1;
    mark.current?.style.setProperty(
      'left',
      `${(100 * (time - view.start)) / (view.end - view.start)}%`,
    );
  });
  return <span ref={mark} className="split-cursor sounding" />;
}

/** The selected part, whose edges can be dragged. */
function Selected({ desk, part, view }: { desk: Desk; part: Region; view: Span }): JSX.Element {
  const [draft, setDraft] = useState<Region>();
  const grip =
    (edge: Edge): Parameters<typeof useDrag>[1] =>
    (pressed) => {
      let time = part[edge];
      return {
        move(pointer) {
          time = part[edge] + pointer - pressed;
          const { regions } = desk.state.getState();
          const moved = moveEdge(regions, part.id, edge, time, desk.review.duration);
          setDraft(moved.find(({ id }) => id === part.id));
        },
        drop() {
          setDraft(undefined);
          setEdge(desk, edge, time);
        },
      };
    };
  const start = useDrag(view.end - view.start, grip('start'));
  const end = useDrag(view.end - view.start, grip('end'));
  const shown = draft ?? part;
  return (
    <div className="split-selected" style={placed(shown, view)}>
      {part.start >= view.start && <span data-edge="start" title="Drag the start" {...start} />}
      {part.end <= view.end && <span data-edge="end" title="Drag the end" {...end} />}
    </div>
  );
}

/** The whole recording, and below it the stretch that is in view. */
export function Timeline({ desk }: { desk: Desk }): JSX.Element {
  const { regions, selected, cursor, view } = useStore(desk.state);
  const playing = usePlayback((playback) => playback.playing !== null);
  const detail = useRef<HTMLDivElement>(null);
  const span = view.end - view.start;
  const visible = regions.filter(({ start, end }) => end > view.start && start < view.end);
  const labelled = span <= LONGEST_LABELLED;
  const part = visible.find(({ id }) => id === selected);
  const drag = useDrag(span, (pressed) => ({
    move: (pointer) => desk.look(view.start + pressed - pointer, span),
    click() {
      const time = view.start + pressed;
      const under = visible.find(({ start, end }) => time >= start && time <= end);
      if (under && under !== part) desk.visit(under);
      else desk.state.setState({ cursor: time });
    },
  }));
  useEffect(() => {
    const element = detail.current;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
      const { start, end } = desk.state.getState().view;
      const perPixel = (end - start) / width;
      if (event.ctrlKey || event.metaKey) {
        desk.zoom(2 ** (-event.deltaY / WHEEL_OCTAVE), start + (event.clientX - left) * perPixel);
      } else desk.look(start + (event.deltaX + event.deltaY) * perPixel, end - start);
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [desk]);
  return (
    <>
      <Overview desk={desk} />
      <div ref={detail} className="split-detail">
        <Wave desk={desk} {...view} />
        <Bands regions={regions} view={view} look={labelled ? 'washes' : 'ticks'} />
        <div className="marks" {...drag}>
          {labelled &&
            visible.map((each) => (
              <span
                key={each.id}
                className="split-label clip"
                data-standing={standingOf(each)}
                style={placed(each, view)}
              >
                <StandingIcon part={each} />
                {each.state === 'discarded'
                  ? 'Discarded'
                  : (desk.lines.get(each.line)?.text ?? 'No line')}
              </span>
            ))}
          {part && <Selected desk={desk} part={part} view={view} />}
          {cursor !== null && (
            <span
              className="split-cursor"
              style={{ left: `${(100 * (cursor - view.start)) / span}%` }}
            />
          )}
          {playing && <Playhead desk={desk} />}
        </div>
        <div className="split-times muted small figure">
          <span>{clock(view.start)}</span>
          <span>{clock(view.end)}</span>
        </div>
      </div>
    </>
  );
}
