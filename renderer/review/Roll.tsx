import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type JSX, type MouseEvent, type ReactNode } from 'react';

const ROW_HEIGHT = 52;

interface Props {
  label: string;
  length: number;
  current: number;
  /** Makes it a list in which several rows can be selected. */
  selected?: ReadonlySet<number>;
  onChoose: (index: number, click: MouseEvent) => void;
  /** Gets the range of rows in sight. */
  onScroll?: (first: number, last: number) => void;
  children: (index: number) => ReactNode;
}

/** A list of any length that keeps its current row in sight. The workspace's keys move it. */
export function Roll(props: Props): JSX.Element {
  const { label, length, current, selected, onChoose, onScroll, children } = props;
  const list = useRef<HTMLDivElement>(null);
  const id = useId();
  // eslint-disable-next-line react-hooks/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: length,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT * 2,
    overscan: 4,
  });
  const items = virtualizer.getVirtualItems();
  const [first, last] = [items[0]?.index ?? 0, items.at(-1)?.index ?? 0];
  useEffect(() => virtualizer.scrollToIndex(current), [virtualizer, current]);
  useEffect(() => onScroll?.(first, last), [onScroll, first, last]);
  return (
    <div
      ref={list}
      className="roll"
      role="listbox"
      aria-label={label}
      aria-multiselectable={selected !== undefined}
      aria-activedescendant={first <= current && current <= last ? `${id}-${current}` : undefined}
      tabIndex={0}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-posinset={index + 1}
            aria-setsize={length}
            aria-current={index === current}
            aria-selected={selected ? selected.has(index) : index === current}
            style={{ height: ROW_HEIGHT, transform: `translateY(${start}px)` }}
            onClick={(click) => onChoose(index, click)}
          >
            {children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
