import type { LucideIcon } from 'lucide-react';
import type { ComponentType, JSX } from 'react';
import { useView } from '../studio/view.ts';
import './Pages.css';

export interface Page {
  id: string;
  name: string;
  Icon: LucideIcon;
  Screen: ComponentType;
}

/** A workspace of several pages, listed down its side. */
export function Pages({ label, pages }: { label: string; pages: Page[] }): JSX.Element {
  const chosen = useView((view) => view.tool);
  const page = pages.find(({ id }) => id === chosen) ?? pages[0];
  return (
    <main className="pages">
      <nav aria-label={label}>
        {pages.map(({ id, name, Icon }) => (
          <button
            key={id}
            type="button"
            className="choice row"
            aria-current={id === page?.id ? 'page' : undefined}
            onClick={() => useView.setState({ tool: id })}
          >
            <Icon aria-hidden />
            {name}
          </button>
        ))}
      </nav>
      <div className="pages-body">{page && <page.Screen />}</div>
    </main>
  );
}
