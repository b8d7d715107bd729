import { ArrowRight, FolderOpen } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import {
  mergeSummary,
  sentSummary,
  type MergeReport,
  type SentPack,
} from '../../shared/api/packs.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { attempt } from '../ui/toasts.ts';
import { answerPreview, openPacks, usePacks } from './packs.ts';

function Sent({ sent }: { sent: SentPack }): JSX.Element {
  const close = (): void => usePacks.setState({ sent: null });
  if (sent.empty) {
    return (
      <Dialog
        title="Nothing to send"
        onClose={close}
        actions={
          <Button data-autofocus onClick={close}>
            Done
          </Button>
        }
      >
        <p>Nothing is new since your last pack. Record a take, then pack again.</p>
      </Dialog>
    );
  }
  const recipient = sent.kind === 'assignment' ? sent.actor : 'your director';
  return (
    <Dialog
      title="The pack is ready"
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Done</Button>
          <Button
            look="primary"
            icon={FolderOpen}
            data-autofocus
            onClick={() => void attempt(call('packs.showOutbox', {}))}
          >
            Show the file
          </Button>
        </>
      }
    >
      <Notice tone="done">It holds {sentSummary(sent)}.</Notice>
      <p>Send this file {sent.kind !== 'project' && `to ${recipient ?? ''} `}any way you like:</p>
      <code>{sent.file}</code>
    </Dialog>
  );
}

function Preview({ file, report }: { file: string; report: MergeReport }): JSX.Element {
  const changes = mergeSummary(report);
  const decline = (): void => void answerPreview(false);
  return (
    <Dialog
      wide={report.examples.length > 0}
      title={report.from ? `A pack from ${report.from}` : 'Merge this pack?'}
      onClose={decline}
      actions={
        <>
          <Button onClick={decline}>{changes.length > 0 ? 'Not now' : 'OK'}</Button>
          {changes.length > 0 && (
            <Button look="primary" data-autofocus onClick={() => void answerPreview(true)}>
              Merge
            </Button>
          )}
        </>
      }
    >
      <code className="muted">{file}</code>
      {changes.length === 0 ? (
        <Notice tone="info">The project already has everything in this pack.</Notice>
      ) : (
        <>
          <p>Merging brings the following. No take of yours is replaced or removed.</p>
          <ul className="steps">
            {changes.map((change) => (
              <li key={change}>{change}</li>
            ))}
          </ul>
        </>
      )}
      {report.statusChanges > 0 && (
        <h3 className="eyebrow">{count(report.statusChanges, 'line')} with a new status</h3>
      )}
      {report.examples.map(({ id, text, from, to }) => (
        <div key={id} className="row">
          <span className="clip grow" title={id}>
            {text}
          </span>
          <StatusBadge status={from} />
          <ArrowRight aria-label="becomes" className="muted" />
          <StatusBadge status={to} />
        </div>
      ))}
    </Dialog>
  );
}

export function PackDialogs(): JSX.Element | null {
  const { sent, preview } = usePacks();
  const { offeredPack } = useStudio();
  useEffect(() => {
    if (offeredPack !== null) void openPacks([offeredPack]);
  }, [offeredPack]);
  if (preview) return <Preview key={preview.file} {...preview} />;
  return sent && <Sent sent={sent} />;
}
