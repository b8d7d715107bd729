import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, type JSX } from 'react';
import { useStore } from 'zustand';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { clock } from './clock.ts';
import type { Desk } from './desk.ts';
import { doubtfulFirst, tally } from './regions.ts';
import { StandingBadge } from './Standing.tsx';

const ROW_HEIGHT = 34;

export function PartList({ desk }: { desk: Desk }): JSX.Element {
  const regions = useStore(desk.state, (state) => state.regions);
  const selected = useStore(desk.state, (state) => state.selected);
  const inTimeOrder = useStore(desk.state, (state) => state.inTimeOrder);
  const rows = useMemo(
    () => (inTimeOrder ? regions : doubtfulFirst(regions)),
    [regions, inTimeOrder],
  );
  const list = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    count: rows.length,
    overscan: 8,
  });
  const place = rows.findIndex(({ id }) => id === selected);
  useEffect(() => virtualizer.scrollToIndex(place), [virtualizer, place]);
  const { doubtful, unmatched, ready } = tally(regions);
  return (
    <section className="split-parts">
      <div className="row small">
        <p className="grow muted" role="status">
          {doubtful} doubtful, {unmatched} with no line, {ready} ready to add
        </p>
        <Checkbox checked={inTimeOrder} onChange={(on) => desk.state.setState({ inTimeOrder: on })}>
          In the order spoken
        </Checkbox>
      </div>
      <div
        ref={list}
        role="listbox"
        aria-label="Parts"
        tabIndex={0}
        aria-activedescendant={`part-${selected}`}
      >
        <div style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const part = rows[index];
            if (!part) return null;
            const line = desk.lines.get(part.line);
            return (
              <div
                key={part.id}
                id={`part-${part.id}`}
                className="choice row"
                role="option"
                aria-selected={part.id === selected}
                aria-posinset={index + 1}
                aria-setsize={rows.length}
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={() => desk.visit(part)}
              >
                <StandingBadge part={part} />
                <span className="muted small figure split-time">{clock(part.start)}</span>
                <span className="clip grow">{line && <Spoken line={line} />}</span>
                <span className="muted small figure">{(part.end - part.start).toFixed(1)} s</span>
              </div>
            );
          })}
        </div>
      </div>
    </section>
  );
}
