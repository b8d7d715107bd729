import type { JSX } from 'react';
import { importSummary } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Questions } from './Questions.tsx';
import { useImport } from './run-import.ts';

function close(): void {
  useImport.setState({ report: null, failure: null });
}

export function ImportReportDialog(): JSX.Element | null {
  const { report, failure } = useImport();
  if (!report && !failure) return null;
  const errorsFirst = report?.problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <Dialog
      wide={Boolean(errorsFirst?.length) || Boolean(report?.questions.length)}
      title={
        report?.questions.length
          ? 'A question first'
          : report
            ? 'Script imported'
            : 'Nothing was imported'
      }
      onClose={close}
      actions={
        <Button look="primary" data-autofocus onClick={close}>
          OK
        </Button>
      }
    >
      {failure && <Notice tone="error">{failure}</Notice>}
      {report && <Questions questions={report.questions} />}
      {report && (report.entries > 0 || report.questions.length === 0) && (
        <Notice tone="done">{importSummary(report)}</Notice>
      )}
      {report && report.strayTakes > 0 && (
        <Notice tone="warning">
          The script no longer has a line for {count(report.strayTakes, 'take')}. Nothing was
          deleted: look under the script tree.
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
