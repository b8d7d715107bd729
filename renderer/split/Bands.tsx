import { useMemo, type JSX } from 'react';
import type { Region } from '../../shared/api/split-session.ts';
import type { Span } from '../../shared/audio/edit.ts';
import { standingOf, STANDINGS } from './regions.ts';

interface Props {
  regions: Region[];
  view: Span;
  /** Ticks stand along the foot, and are taller for a part that needs more from the user. */
  look: 'washes' | 'ticks';
}

/** All parts as four shapes, which costs little even for thousands. */
export function Bands({ regions, view: { start, end }, look }: Props): JSX.Element {
  const shapes = useMemo(
    () =>
      STANDINGS.toReversed().map((standing) => (
        <path
          key={standing}
          data-standing={standing}
          d={regions
            .filter((part) => standingOf(part) === standing)
            .map((part) => `M${part.start} 0H${part.end}V1H${part.start}Z`)
            .join('')}
        />
      )),
    [regions],
  );
  return (
    <svg
      className={look}
      viewBox={`${start} 0 ${end - start} 1`}
      preserveAspectRatio="none"
      aria-hidden
    >
      {shapes}
    </svg>
  );
}
