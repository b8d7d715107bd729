import type { JSX, ReactNode } from 'react';
import './Fold.css';

interface Props {
  title: string;
  amount: number;
  /** How it starts. */
  open: boolean;
  children: ReactNode;
}

/** One group of a preview, which can be folded so that a long one does not bury the next. */
export function Fold({ title, amount, open, children }: Props): JSX.Element | null {
  if (amount === 0) return null;
  return (
    <details className="fold" open={open}>
      <summary>
        {title} <span className="chip figure">{amount.toLocaleString('en-US')}</span>
      </summary>
      {children}
    </details>
  );
}
