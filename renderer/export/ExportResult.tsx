import { FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import type { ExportReport } from '../../shared/api/export.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { revealLine } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';

const MAX_WARNINGS = 200;

export function ExportResult({ report }: { report: ExportReport }): JSX.Element {
  const { voiced, written, unchanged, removed, zip, warnings } = report;
  return (
    <>
      <Notice
        tone="done"
        actions={
          <Button icon={FolderOpen} onClick={() => void attempt(call('export.show', {}))}>
            Show
          </Button>
        }
      >
        <strong>Exported {count(voiced, 'line')}.</strong>
        <p className="muted small">
          {count(written, 'file')} written, {unchanged} unchanged, {removed} removed.
          {zip !== null && ` Zipped to ${zip}.`}
        </p>
      </Notice>
      {warnings.slice(0, MAX_WARNINGS).map(({ message, line }, index) => (
        <Notice
          key={index}
          tone="warning"
          actions={line !== null && <Button onClick={() => revealLine(line)}>Go to line</Button>}
        >
          {message}
        </Notice>
      ))}
      {warnings.length > MAX_WARNINGS && (
        <p className="muted">and {count(warnings.length - MAX_WARNINGS, 'more warning')}</p>
      )}
    </>
  );
}
