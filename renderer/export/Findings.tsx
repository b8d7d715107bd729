import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { JSX } from 'react';
import type { Finding } from '../../shared/api/export.ts';
import { count } from '../../shared/text/count.ts';
import { revealLine } from '../studio/view.ts';

const MAX_SHOWN = 200;

interface Props {
  label: string;
  findings: Finding[];
  /** With those that were not sent. */
  total?: number;
}

export function Findings({ label, findings, total = findings.length }: Props): JSX.Element | null {
  const shown = findings.slice(0, MAX_SHOWN);
  if (total === 0) return null;
  return (
    <ul className="plain findings" aria-label={label}>
      {shown.map(({ severity, line, message }, index) => (
        <li key={index} className={severity}>
          {severity === 'error' ? (
            <CircleAlert role="img" aria-label="Error" />
          ) : (
            <TriangleAlert role="img" aria-label="Warning" />
          )}
          <span className="grow">{message}</span>
          {line !== null && (
            <button type="button" className="link figure" onClick={() => revealLine(line)}>
              Go to line
            </button>
          )}
        </li>
      ))}
      {total > shown.length && (
        <li className="muted">and {count(total - shown.length, 'more', 'more')}</li>
      )}
    </ul>
  );
}
