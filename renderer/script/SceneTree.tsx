import { ChevronDown, ChevronRight } from 'lucide-react';
import { memo, useEffect, useMemo, useRef, useState, type JSX, type KeyboardEvent } from 'react';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { progressOf } from '../../shared/script/status.ts';
import { narrow, useView } from '../studio/view.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { keyOf, treeOf, visibleRows, type TreeRow } from './tree.ts';
import './SceneTree.css';

/** Choosing a place changes few of a large tree's rows. */
const Cells = memo(function Cells(row: Pick<TreeRow, 'path' | 'tally' | 'expanded'>): JSX.Element {
  const { path, tally, expanded } = row;
  const label = path.at(-1) ?? 'Whole script';
  const Chevron = expanded ? ChevronDown : ChevronRight;
  return (
    <>
      <span className="twist">{expanded !== undefined && <Chevron aria-hidden />}</span>
      <span className="clip grow" title={label}>
        {label}
      </span>
      <span className="muted small figure">{progressOf(tally).total.toLocaleString('en-US')}</span>
      <ProgressBar tally={tally} />
    </>
  );
});

export function SceneTree({ scenes }: Pick<ScriptOverview, 'scenes'>): JSX.Element {
  const branch = useView((view) => view.filter.branch) ?? [];
  const [open, setOpen] = useState(
    () => new Set(branch.map((_, depth) => keyOf(branch.slice(0, depth)))),
  );
  const whole = useMemo(() => treeOf(scenes), [scenes]);
  const rows = visibleRows(whole, open);
  const selectedKey = keyOf(branch);
  const selected = rows.findIndex(({ key }) => key === selectedKey);
  const tree = useRef<HTMLUListElement>(null);
  useEffect(() => {
    tree.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selectedKey]);

  const setExpanded = ({ key }: TreeRow, expanded: boolean): void =>
    setOpen(new Set(expanded ? [...open, key] : [...open].filter((other) => other !== key)));
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = rows[selected];
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step) narrow({ branch: rows[selected + step]?.path ?? branch });
    else if (event.key === 'ArrowRight' && row) setExpanded(row, true);
    else if (event.key === 'ArrowLeft' && row?.expanded) setExpanded(row, false);
    else if (event.key === 'ArrowLeft') narrow({ branch: branch.slice(0, -1) });
    else return;
    event.preventDefault();
  };

  return (
    <ul
      ref={tree}
      className="scene-tree plain"
      role="tree"
      aria-label="Scenes"
      aria-activedescendant={selected < 0 ? undefined : `scene-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => (
        <li
          key={row.key}
          id={`scene-${index}`}
          role="treeitem"
          aria-level={Math.max(row.path.length, 1)}
          aria-selected={index === selected}
          aria-expanded={row.expanded}
          style={{ paddingLeft: 4 + 14 * Math.max(row.path.length - 1, 0) }}
          onClick={({ target }) => {
            const onChevron = target instanceof Element && target.closest('.twist') !== null;
            setExpanded(row, !(row.expanded && (onChevron || index === selected)));
            narrow({ branch: row.path });
          }}
        >
          <Cells path={row.path} tally={row.tally} expanded={row.expanded} />
        </li>
      ))}
    </ul>
  );
}
