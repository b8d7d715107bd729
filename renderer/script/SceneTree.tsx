import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type JSX, type KeyboardEvent } from 'react';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { progressOf } from '../../shared/script/status.ts';
import { narrow, useView } from '../studio/view.ts';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { keyOf, visibleRows, type TreeRow } from './tree.ts';
import './SceneTree.css';

export function SceneTree({ scenes }: Pick<ScriptOverview, 'scenes'>): JSX.Element {
  const branch = useView((view) => view.filter.branch) ?? [];
  const [open, setOpen] = useState(
    () => new Set(branch.map((_, depth) => keyOf(branch.slice(0, depth)))),
  );
  const rows = visibleRows(scenes, open);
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
      {rows.map((row, index) => {
        const label = row.path.at(-1) ?? 'Whole script';
        const Chevron = row.expanded ? ChevronDown : ChevronRight;
        return (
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
            <span className="twist">{row.expanded !== undefined && <Chevron aria-hidden />}</span>
            <span className="clip grow" title={label}>
              {label}
            </span>
            <span className="muted small figure">
              {progressOf(row.tally).total.toLocaleString('en-US')}
            </span>
            <ProgressBar tally={row.tally} />
          </li>
        );
      })}
    </ul>
  );
}
