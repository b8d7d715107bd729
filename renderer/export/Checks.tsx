import type { UseQueryResult } from '@tanstack/react-query';
import type { JSX } from 'react';
import type { CheckReport } from '../../shared/api/export.ts';
import { count } from '../../shared/text/count.ts';
import { Notice } from '../ui/Notice.tsx';
import { Findings } from './Findings.tsx';

function summaryOf({ errors, warnings }: CheckReport): string {
  const parts = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')];
  return parts.filter(Boolean).join(', ') || 'Nothing to fix';
}

export function Checks({ check }: { check: UseQueryResult<CheckReport> }): JSX.Element {
  const { data, error, isFetching } = check;
  return (
    <section className="checks" aria-label="Checks" aria-busy={isFetching}>
      <div className="row">
        <h3 className="grow">Checks</h3>
        <span className="muted">{isFetching ? 'Checking…' : data && summaryOf(data)}</span>
      </div>
      {error && <Notice tone="error">{error.message}</Notice>}
      {data && (
        <Findings label="Findings" findings={data.findings} total={data.errors + data.warnings} />
      )}
    </section>
  );
}
