import { HardDriveDownload } from 'lucide-react';
import type { JSX } from 'react';
import { contentsInWords } from '../../shared/api/export.ts';
import type { InstallReport } from '../../shared/api/install.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { useExport } from '../export/run-export.ts';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { FolderField } from '../ui/FolderField.tsx';
import { Notice } from '../ui/Notice.tsx';
import { lastingJob } from './use-lasting-job.ts';
import './Install.css';

const MAX_WARNINGS = 5;

/** The form is the game's folder: null until the user changes the one that was found. */
const useInstall = lastingJob<string | null, InstallReport>(null);

function lastName(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

/** The card is low on the page, where its outcome would appear out of sight. */
function reveal(outcome: HTMLElement | null): void {
  outcome?.scrollIntoView({ block: 'nearest' });
}

function Installed({ report }: { report: InstallReport }): JSX.Element {
  const { voiced, extras, folder, edit, nextStep, warnings } = report;
  return (
    <>
      <Notice tone="done">
        <strong>Installed {contentsInWords(voiced, extras)}.</strong> {nextStep}
        <p className="muted small" title={folder}>
          The mod’s folder is “{lastName(folder)}”.
          {edit && ` The backup is ${lastName(edit.backup)}.`}
        </p>
      </Notice>
      {warnings.slice(0, MAX_WARNINGS).map(({ message }, index) => (
        <Notice key={index} tone="warning">
          {message}
        </Notice>
      ))}
      {warnings.length > MAX_WARNINGS && (
        <p className="muted">
          and {count(warnings.length - MAX_WARNINGS, 'more warning')}, which an export lists
        </p>
      )}
    </>
  );
}

/** For any game that has a `GameInstall`. */
export function InstallCard(): JSX.Element | null {
  const { game } = useProject();
  const guide = useCall('install.guide', {}).data;
  const found = useCall('install.find', {}).data;
  const includeUnreviewed = useExport((state) => state.includeUnreviewed);
  const { form: typed, running, report, failure, set, run } = useInstall();
  if (!guide) return null;
  const gameFolder = typed ?? found ?? '';
  const notFound =
    found === null ? ' Steam does not list the game, so browse to it.' : ' Looking for it…';
  return (
    <form
      className="card stack install"
      aria-label={`Install into ${game.title}`}
      onSubmit={(event) => {
        event.preventDefault();
        run(call('install.run', { gameFolder, includeUnreviewed }));
      }}
    >
      <h2>Install into {game.title}</h2>
      <p className="muted">{guide.effect}</p>
      <FolderField
        label="Game folder"
        hint={guide.gameFolderHint + (gameFolder === '' ? notFound : '')}
        value={gameFolder}
        onChange={(form) => set({ form })}
      />
      <div className="row">
        <Button type="submit" icon={HardDriveDownload} disabled={running || gameFolder === ''}>
          {running ? 'Installing…' : 'Install'}
        </Button>
        {includeUnreviewed && <span className="muted">Unreviewed takes are included.</span>}
      </div>
      {(failure ?? report) && (
        <div className="stack" ref={reveal}>
          {failure && <Notice tone="error">{failure}</Notice>}
          {report && <Installed report={report} />}
        </div>
      )}
    </form>
  );
}
