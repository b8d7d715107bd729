import { useState, type JSX, type ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props<Item> {
  label: string;
  className: string;
  items: Item[];
  /** How many more each press of the button shows. */
  step?: number;
  /** Returns an `li` with its key. */
  children: (item: Item, index: number) => ReactNode;
}

/** For rows of uneven height, of which there may be thousands. */
export function LongList<Item>(props: Props<Item>): JSX.Element {
  const { label, className, items, step = 100, children } = props;
  const [shown, setShown] = useState(step);
  return (
    <>
      <ul className={`plain ${className}`} aria-label={label}>
        {items.slice(0, shown).map(children)}
      </ul>
      {items.length > shown && (
        <Button className="show-more" onClick={() => setShown(shown + step)}>
          Show more ({(items.length - shown).toLocaleString('en-US')} left)
        </Button>
      )}
    </>
  );
}
