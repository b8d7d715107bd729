import type { JSX, ReactNode } from 'react';
import { useKeyMap } from '../keys/use-keys.ts';
import { Button } from '../ui/Button.tsx';

interface Props {
  onStep: (by: -1 | 1) => void;
  /** Goes before the Next button. */
  onward?: ReactNode;
  children: ReactNode;
}

/** The main buttons, between those that go back and on. */
export function Stepper({ onStep, onward, children }: Props): JSX.Element {
  const keys = useKeyMap();
  return (
    <div className="transport">
      <div className="row">
        <Button look="quiet" shortcut={keys.previousLine} onClick={() => onStep(-1)}>
          Previous
        </Button>
      </div>
      <div className="row main-buttons">{children}</div>
      <div className="row">
        {onward}
        <Button look="quiet" shortcut={keys.nextLine} onClick={() => onStep(1)}>
          Next
        </Button>
      </div>
    </div>
  );
}
