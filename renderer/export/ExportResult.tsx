import { FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import { contentsInWords, type ExportReport, type Finding } from '../../shared/api/export.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { Findings } from './Findings.tsx';

interface Props {
  report: ExportReport;
  /** What the checks show already. */
  known: Finding[];
}

export function ExportResult({ report, known }: Props): JSX.Element {
  const { voiced, extras, written, unchanged, removed, zip, warnings } = report;
  const said = new Set(known.map(({ message }) => message));
  const news = warnings
    .filter(({ message }) => !said.has(message))
    .map((warning): Finding => ({ severity: 'warning', ...warning }));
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
        <strong>Exported {contentsInWords(voiced, extras)}.</strong>
        <p className="muted small">
          {count(written, 'file')} written, {unchanged} unchanged, {removed} removed.
          {zip !== null && ` Zipped to ${zip}.`}
        </p>
      </Notice>
      <Findings label="Warnings of this export" findings={news} />
    </>
  );
}
