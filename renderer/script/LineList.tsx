import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useEffect, useRef, type JSX, type KeyboardEvent } from 'react';
import type { LineFilter, LineRow } from '../../shared/api/script.ts';
import { keyName } from '../keys/key-name.ts';
import { useView } from '../studio/view.ts';
import { dropTarget } from '../takes/add-files.ts';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { attempt } from '../ui/toasts.ts';
import { selectAll, selectRow, useSelection } from './selection.ts';
import { useRows } from './use-line-pages.ts';
import './LineList.css';

export const LIST_ID = 'line-list';
const ROW_HEIGHT = 36;

export function goAndRecord(): void {
  useView.setState({ workspace: 'booth' });
}

/** Scrolling renders the list at every frame, and only a row that has just come is new. */
const Cells = memo(function Cells({ row }: { row: LineRow }): JSX.Element {
  return (
    <>
      <StatusBadge compact status={row.status} />
      <span className="speaker clip">{row.speaker}</span>
      <span className="words clip">
        <Spoken line={row} />
        {row.hints.length > 0 && <span className="hints muted small">{row.hints.join(' · ')}</span>}
      </span>
      <span className="id muted small clip" title={row.id}>
        <bdi>{row.id}</bdi>
      </span>
    </>
  );
});

export function LineList({ filter, total }: { filter: LineFilter; total: number }): JSX.Element {
  const current = useView((view) => view.line);
  const { cursor, placed, several } = useSelection();
  const list = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: total,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const items = virtualizer.getVirtualItems();
  const rowAt = useRows(filter, items[0]?.index ?? 0, items.at(-1)?.index ?? 0);
  useEffect(
    () => virtualizer.scrollToIndex(cursor, { align: placed ? 'center' : 'auto' }),
    [virtualizer, cursor, placed, filter],
  );
  useEffect(() => {
    if (!document.activeElement?.matches('input, select, [role=tree]')) list.current?.focus();
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT);
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page };
    const step = { ...steps, Home: -total, End: total }[event.key];
    if (step !== undefined) {
      const index = Math.max(0, Math.min(total - 1, cursor + step));
      void attempt(selectRow(filter, index, event.shiftKey ? 'run' : 'only'));
    } else if (keyName(event) === 'Ctrl+A') void attempt(selectAll(filter, total));
    else if (event.key === 'Enter') goAndRecord();
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={list}
      id={LIST_ID}
      className="line-list"
      role="listbox"
      aria-label="Lines"
      aria-multiselectable
      aria-activedescendant={
        items.some(({ index }) => index === cursor) ? `line-${cursor}` : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rowAt(index);
          return (
            <div
              key={index}
              id={`line-${index}`}
              className="line-row"
              role="option"
              aria-posinset={index + 1}
              aria-setsize={total}
              aria-selected={!!row && (several.size > 0 ? several.has(row.id) : row.id === current)}
              data-cursor={index === cursor}
              data-status={row?.status}
              style={{ height: ROW_HEIGHT, transform: `translateY(${start}px)` }}
              onClick={({ shiftKey, ctrlKey, metaKey }) => {
                const how = shiftKey ? 'run' : ctrlKey || metaKey ? 'toggle' : 'only';
                void attempt(selectRow(filter, index, how));
              }}
              onDoubleClick={goAndRecord}
              {...(row && dropTarget(row.id))}
            >
              {row ? <Cells row={row} /> : <span className="unseen">Loading</span>}
            </div>
          );
        })}
      </div>
    </div>
  );
}
