import { FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import type { FollowedLog } from '../../shared/api/play-test.ts';
import type { Output } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Steps } from '../ui/Steps.tsx';
import { useTask } from '../ui/use-task.ts';
import { MissingLines } from './MissingLines.tsx';
import { chooseLog, useFollowedLog, useReport } from './use-log.ts';
import './PlayTest.css';

type Guide = Output<'log.guide'>;

const TONES = ['error', 'warning', 'info', 'done'] as const;

function Report({ log, guide }: { log: FollowedLog; guide: Guide }): JSX.Element {
  const { data: report, error } = useReport(log);
  if (log.version === null) {
    return (
      <Notice tone="warning">
        {log.file} is not there. Start the game, or choose the {guide.folderName} again.
      </Notice>
    );
  }
  if (error) return <Notice tone="error">{error.message}</Notice>;
  if (!report) return <p className="muted">Reading the log…</p>;
  const worstFirst = TONES.flatMap((each) => report.findings.filter(({ tone }) => tone === each));
  return (
    <>
      {worstFirst.map(({ tone, message }) => (
        <Notice key={message} tone={tone}>
          {message}
        </Notice>
      ))}
      {guide.listsLines && <MissingLines lines={report.lines} />}
    </>
  );
}

export function PlayTest(): JSX.Element | null {
  const { data: guide } = useCall('log.guide', {});
  const log = useFollowedLog();
  const choosing = useTask(chooseLog);
  if (!guide || log === undefined) return null;
  const title = `Choose the ${guide.folderName}`;
  const buttons = (
    <div className="row">
      <Button
        look={log ? undefined : 'primary'}
        icon={FolderOpen}
        onClick={() => choosing.run({ title, kind: 'folder' })}
      >
        {title}
      </Button>
      <Button
        look="quiet"
        onClick={() => choosing.run({ title: `Choose ${guide.fileName}`, kind: 'files' })}
      >
        Choose a log file
      </Button>
    </div>
  );
  const failure = choosing.failure && <Notice tone="error">{choosing.failure}</Notice>;
  if (log === null) {
    return (
      <div className="page stack">
        <h1>Play-test</h1>
        <p className="muted">
          Cuebooth follows {guide.fileName} while you play, and tells you{' '}
          {guide.listsLines ? 'what went unheard' : 'whether the mod loaded'}.
        </p>
        <Steps steps={guide.help} />
        {buttons}
        {failure}
      </div>
    );
  }
  return (
    <>
      <div className="toolbar">
        <h1 className="unseen">Play-test</h1>
        <span className="muted clip grow" title={log.file}>
          Following {log.file}
        </span>
        {buttons}
      </div>
      <div className="page stack play-test">
        {failure}
        <Report log={log} guide={guide} />
      </div>
    </>
  );
}
