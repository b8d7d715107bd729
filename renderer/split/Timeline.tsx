import { memo, useEffect, useRef, useState, type CSSProperties, type JSX } from 'react';
import { useStore } from 'zustand';
import type { Region } from '../../shared/api/split-session.ts';
import type { Span } from '../../shared/audio/edit.ts';
import { useDrag } from '../editor/use-drag.ts';
import { useFrame } from '../record/use-frame.ts';
import { usePlayback } from '../takes/playback.ts';
import { clock } from './clock.ts';
import { setEdge } from './desk-actions.ts';
import type { Desk } from './desk.ts';
import { moveEdge, standingOf, STANDINGS, type Edge } from './regions.ts';
import { Wave } from './Wave.tsx';

/** Beyond this many parts in view, none is wide enough for words. */
const MOST_LABELS = 80;
/** Pixels of wheel travel that double the zoom. */
const WHEEL_OCTAVE = 200;

function placed({ start, end }: Span, view: Span): CSSProperties {
  const percent = 100 / (view.end - view.start);
  const [from, to] = [Math.max(start, view.start), Math.min(end, view.end)];
  return { left: `${(from - view.start) * percent}%`, width: `${(to - from) * percent}%` };
}

/** All parts as four shapes, which costs little even for thousands. */
const Bands = memo(function Bands({
  regions,
  start,
  end,
}: Span & { regions: Region[] }): JSX.Element {
  return (
    <svg
      className="bands"
      viewBox={`${start} 0 ${end - start} 1`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {STANDINGS.toReversed().map((standing) => (
        <path
          key={standing}
          data-standing={standing}
          d={regions
            .filter((part) => standingOf(part) === standing)
            .map((part) => `M${part.start} 0H${part.end}V1H${part.start}Z`)
            .join('')}
        />
      ))}
    </svg>
  );
});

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
      <Bands regions={regions} {...whole} />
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
        <Bands regions={visible} {...view} />
        <div className="marks" {...drag}>
          {visible.length <= MOST_LABELS &&
            visible.map((each) => (
              <span
                key={each.id}
                className="split-label clip"
                data-standing={standingOf(each)}
                style={placed(each, view)}
              >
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
