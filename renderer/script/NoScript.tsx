import type { JSX, ReactNode } from 'react';
import { useView } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';

/** What a screen shows until there is a script. `children` says what will appear there. */
export function NoScript({ children }: { children: ReactNode }): JSX.Element {
  return (
    <div className="empty">
      <h2>No script yet</h2>
      <p className="muted">{children}</p>
      <Button look="primary" onClick={() => useView.setState({ workspace: 'script' })}>
        Go to the script
      </Button>
    </div>
  );
}
