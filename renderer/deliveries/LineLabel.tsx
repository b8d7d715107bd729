import type { JSX } from 'react';
import type { DeliveredLine } from '../../shared/api/deliveries.ts';

export function LineLabel({ line }: { line: DeliveredLine }): JSX.Element {
  return (
    <span className="delivery-line grow">
      <span className="clip" title={line.text}>
        {line.speaker !== null && <strong className="says">{line.speaker} </strong>}
        {line.text}
      </span>
      <span className="clip muted small">{line.id}</span>
    </span>
  );
}
