import { TriangleAlert } from 'lucide-react';
import type { JSX } from 'react';
import { FLAG_ADVICE, type Flag } from '../../shared/audio/checks/flags.ts';
import './Flags.css';

/** The checks that a take has failed. `explained` adds what to do about each. */
export function Flags({
  flags,
  explained,
}: {
  flags: Flag[];
  explained: boolean;
}): JSX.Element | null {
  if (flags.length === 0) return null;
  return (
    <span className="flags small" data-explained={explained}>
      {flags.map((flag) => (
        <span key={flag} title={explained ? undefined : FLAG_ADVICE[flag].advice}>
          <strong>
            <TriangleAlert aria-hidden /> {FLAG_ADVICE[flag].name}
          </strong>
          {explained && <span className="muted"> {FLAG_ADVICE[flag].advice}</span>}
        </span>
      ))}
    </span>
  );
}
