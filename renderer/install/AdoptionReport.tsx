import type { JSX } from 'react';
import { adoptionSummary, type AdoptReport } from '../../shared/api/install.ts';
import { count } from '../../shared/text/count.ts';
import { Notice } from '../ui/Notice.tsx';

/** One text, since thousands of elements would slow the page. */
function Listing({ title, rows }: { title: string; rows: string[] }): JSX.Element {
  return (
    <details>
      <summary>{title}</summary>
      <p className="listing muted small" tabIndex={0}>
        {rows.join('\n')}
      </p>
    </details>
  );
}

export function AdoptionSummary({ report }: { report: AdoptReport }): JSX.Element {
  const [headline, ...figures] = adoptionSummary(report);
  return (
    <Notice tone={report.lines === 0 ? 'warning' : report.dryRun ? 'info' : 'done'}>
      <strong>{headline}</strong>
      {figures.map((figure) => (
        <p key={figure} className="muted">
          {figure}
        </p>
      ))}
    </Notice>
  );
}

export function AdoptionProblems({ report }: { report: AdoptReport }): JSX.Element {
  const { failures, leftOut, warnings } = report;
  return (
    <>
      {failures.length > 0 && (
        <Notice tone="error">
          <Listing title={`${count(failures.length, 'file')} could not be read.`} rows={failures} />
        </Notice>
      )}
      {leftOut.map(({ reason, files }) => (
        <Notice key={reason} tone="warning">
          <Listing title={`${count(files.length, 'file')} left out. ${reason}`} rows={files} />
        </Notice>
      ))}
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </>
  );
}
