import { Import } from 'lucide-react';
import type { JSX } from 'react';
import { flushSync } from 'react-dom';
import type { ScriptOverview } from '../../shared/api/script.ts';
import { useProject } from '../studio/use-studio.ts';
import { narrow, openDialog, useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Filters } from './Filters.tsx';
import { LIST_ID } from './LineList.tsx';

const SEARCH_ID = 'script-search';
const FIRST_MATCHES = 500;

export function focusSearch(): void {
  flushSync(() => useView.setState({ workspace: 'script' }));
  document.querySelector<HTMLInputElement>(`#${SEARCH_ID}`)?.select();
}

export function ScriptToolbar({ overview }: { overview: ScriptOverview }): JSX.Element {
  const { game, actor } = useProject();
  const search = useView((view) => view.filter.search);
  return (
    <div className="toolbar">
      <input
        id={SEARCH_ID}
        className="grow"
        type="search"
        aria-label="Search the script"
        placeholder={`Search by words, or by an ID such as ${game.exampleId}`}
        autoComplete="off"
        spellCheck={false}
        maxLength={2000}
        value={search ?? ''}
        onChange={({ target }) =>
          narrow({ search: target.value || undefined, firstMatches: FIRST_MATCHES })
        }
        onKeyDown={(event) => {
          if (!['Enter', 'ArrowDown'].includes(event.key) || event.nativeEvent.isComposing) return;
          event.preventDefault();
          document.getElementById(LIST_ID)?.focus();
        }}
      />
      <Filters overview={overview} />
      {actor === null && (
        <Button icon={Import} onClick={() => openDialog('import')}>
          Import
        </Button>
      )}
    </div>
  );
}
