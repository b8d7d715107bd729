import type { JSX } from 'react';
import { restoreSummary } from '../../shared/api/backups.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { useCall } from '../api/queries.ts';
import { useStudio } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useTask } from '../ui/use-task.ts';
import { showBackups, useBackups } from './open-project.ts';

const MAX_FINDINGS = 20;

function close(): void {
  useBackups.setState({ shown: null });
}

function Verify(): JSX.Element {
  const verify = useTask(async () => resultOf(await call('backups.verify', {})));
  return (
    <>
      <h3 className="eyebrow">Is anything damaged?</h3>
      <div className="row">
        <span className="grow">Reads the script and every take. Changes nothing.</span>
        <Button disabled={verify.busy} onClick={() => verify.run()}>
          {verify.busy ? 'Checking…' : 'Check the project'}
        </Button>
      </div>
      {verify.failure && <Notice tone="error">{verify.failure}</Notice>}
      {verify.result?.length === 0 && <Notice tone="done">Nothing is damaged.</Notice>}
      {verify.result?.slice(0, MAX_FINDINGS).map(({ line, message }, index) => (
        <Notice key={index} tone="error">
          {line !== null && `${line}: `}
          {message}
        </Notice>
      ))}
      {verify.result && verify.result.length > MAX_FINDINGS && (
        <p className="muted">and {count(verify.result.length - MAX_FINDINGS, 'more file')}</p>
      )}
    </>
  );
}

function Backups({ folder, problem }: { folder: string; problem: string | null }): JSX.Element {
  const { project } = useStudio();
  const { data: backups } = useCall('backups.list', { folder });
  const restore = useTask(async (name: string | undefined) => {
    const report = await resultOf(await call('backups.restore', { folder, name }));
    await call('project.open', { folder });
    return report;
  });
  if (restore.result) {
    return (
      <Dialog
        title="The project is restored"
        onClose={close}
        actions={<Button onClick={close}>Done</Button>}
      >
        <Notice tone="done">{restoreSummary(restore.result)}</Notice>
      </Dialog>
    );
  }
  const list = (
    <>
      {backups?.length === 0 && <p>None yet. Cuebooth makes them by itself.</p>}
      {backups?.map(({ name, made }) => (
        <div key={name} className="row">
          <span className="grow">
            {new Date(made).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' })}
          </span>
          <Button disabled={restore.busy} onClick={() => restore.run(name)}>
            Restore this one
          </Button>
        </div>
      ))}
    </>
  );
  const repair = problem !== null && (
    <Button look="primary" disabled={restore.busy} onClick={() => restore.run(undefined)}>
      {restore.busy ? 'Restoring…' : 'Restore the project'}
    </Button>
  );
  return (
    <Dialog
      title={problem === null ? 'Backups' : 'This project needs restoring'}
      onClose={close}
      actions={repair || <Button onClick={close}>Done</Button>}
    >
      {problem && <Notice tone="warning">{problem}</Notice>}
      <p className="muted">
        A restore takes the script from a backup, and puts back every take and decision made since.{' '}
        {problem === null
          ? 'Backups are kept in the project’s folder, so copy that elsewhere now and then too.'
          : 'Cuebooth uses the newest undamaged backup.'}
      </p>
      {problem === null ? (
        <>
          <h3 className="eyebrow">Backups of this project</h3>
          {list}
        </>
      ) : (
        <details>
          <summary>Choose a backup yourself</summary>
          <div className="stack">{list}</div>
        </details>
      )}
      {restore.failure && <Notice tone="error">{restore.failure}</Notice>}
      {project?.folder === folder && problem === null && <Verify />}
    </Dialog>
  );
}

/** Also the band that says when a backup has failed. */
export function BackupsDialog(): JSX.Element | null {
  const shown = useBackups((state) => state.shown);
  const { project } = useStudio();
  if (shown) return <Backups key={shown.folder} {...shown} />;
  if (!project?.backupTrouble) return null;
  const { damaged, message } = project.backupTrouble;
  const restore = <Button onClick={() => showBackups(project.folder, message)}>Restore…</Button>;
  return (
    <Notice tone={damaged ? 'error' : 'warning'} actions={damaged && restore}>
      {message}
    </Notice>
  );
}
