import type { JSX } from 'react';
import { importSummary } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { openDialog } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Questions } from './Questions.tsx';
import { useImport } from './run-import.ts';

function close(): void {
  useImport.setState({ report: null, failure: null });
}

function showStrays(): void {
  close();
  openDialog('strays');
}

export function ImportReportDialog(): JSX.Element | null {
  const { report, failure } = useImport();
  if (!report && !failure) return null;
  const errorsFirst = report?.problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const asking = Boolean(report?.questions.length);
  const imported = report && (report.entries > 0 || !asking);
  return (
    <Dialog
      wide={Boolean(errorsFirst?.length) || asking}
      title={asking ? 'A question first' : report ? 'Script imported' : 'Nothing was imported'}
      onClose={close}
      actions={
        <Button look={asking ? undefined : 'primary'} data-autofocus onClick={close}>
          {asking ? 'Not now' : 'OK'}
        </Button>
      }
    >
      {failure && <Notice tone="error">{failure}</Notice>}
      {report && <Questions questions={report.questions} />}
      {imported && <Notice tone="done">{importSummary(report)}</Notice>}
      {imported && report.strayTakes > 0 && (
        <Notice
          tone="warning"
          actions={
            !asking && (
              <Button onClick={showStrays}>Show {report.strayTakes === 1 ? 'it' : 'them'}</Button>
            )
          }
        >
          The script no longer has a line for {count(report.strayTakes, 'take')}. Nothing was
          deleted.
        </Notice>
      )}
      {errorsFirst?.map(({ severity, file, message }, index) => (
        <Notice key={index} tone={severity}>
          <p>{message}</p>
          <code className="muted">{file}</code>
        </Notice>
      ))}
    </Dialog>
  );
}
