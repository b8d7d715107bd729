import { SquareCheck, TriangleAlert } from 'lucide-react';
import { useCallback, useState, type JSX, type MouseEvent } from 'react';
import type { QueueRow } from '../../shared/api/review.ts';
import { FLAG_ADVICE } from '../../shared/audio/checks/flags.ts';
import { useCall } from '../api/queries.ts';
import { useKeys } from '../keys/use-keys.ts';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { Roll } from './Roll.tsx';

const PAGE = 25;

function Row({ row, selected }: { row: QueueRow; selected: boolean }): JSX.Element {
  const faults = row.flags.map((flag) => FLAG_ADVICE[flag].name).join(', ');
  return (
    <>
      <span className="row">
        <StatusBadge compact status={row.status} />
        <strong className="clip grow">{row.speaker ?? NO_SPEAKER}</strong>
        {faults && (
          <span className="row fault" role="img" aria-label={faults} title={faults}>
            <TriangleAlert aria-hidden />
          </span>
        )}
        {selected && <SquareCheck aria-hidden />}
      </span>
      <span className="clip muted">
        <Spoken line={row} />
      </span>
    </>
  );
}

interface Props {
  ids: string[];
  current: number;
  selected: ReadonlySet<number>;
  onSelect: (selected: ReadonlySet<number>) => void;
  onGo: (index: number) => void;
}

export function QueueList({ ids, current, selected, onSelect, onGo }: Props): JSX.Element {
  const [from, setFrom] = useState(0);
  const [to, setTo] = useState(PAGE);
  const onScroll = useCallback((first: number, last: number) => {
    setFrom(first - (first % PAGE));
    setTo(last - (last % PAGE) + PAGE);
  }, []);
  const { data = [] } = useCall('review.rows', { ids: ids.slice(from, to) });
  const rows = new Map(data?.map((row) => [row.id, row]));

  const toggle = (index: number): void => {
    const next = new Set(selected);
    if (!next.delete(index)) next.add(index);
    onSelect(next);
  };
  const onChoose = (index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    if (ctrlKey || metaKey) toggle(index);
    else if (shiftKey) {
      const anchor = Math.min(current, ids.length - 1);
      const run = { length: Math.abs(index - anchor) + 1 };
      onSelect(new Set(Array.from(run, (_, step) => Math.min(index, anchor) + step)));
    } else {
      onSelect(new Set());
      onGo(index);
    }
  };
  useKeys({ mark: () => current < ids.length && toggle(current) });
  return (
    <Roll label="Queue" length={ids.length} {...{ current, selected, onChoose, onScroll }}>
      {(index) => {
        const row = rows.get(ids[index] ?? '');
        return row ? (
          <Row row={row} selected={selected.has(index)} />
        ) : (
          <span className="unseen">Loading</span>
        );
      }}
    </Roll>
  );
}
