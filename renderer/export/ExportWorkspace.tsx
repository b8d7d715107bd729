import { Package } from 'lucide-react';
import type { JSX } from 'react';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { SoundCard } from '../sound/SoundCard.tsx';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { FolderField } from '../ui/FolderField.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Steps } from '../ui/Steps.tsx';
import { DetailsForm } from './DetailsForm.tsx';
import { ExportResult } from './ExportResult.tsx';
import { Readiness } from './Readiness.tsx';
import { runExport, useExport } from './run-export.ts';
import './ExportWorkspace.css';

function ExportForm(): JSX.Element {
  const { folder: typed, includeUnreviewed, zip, running, report, failure } = useExport();
  const suggested = useCall('export.folder', {}).data ?? '';
  const tally = useCall('script.overview', {}).data?.tally ?? {};
  const folder = typed ?? suggested;
  const ready = (tally.approved ?? 0) + (includeUnreviewed ? (tally.recorded ?? 0) : 0);
  return (
    <form
      className="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void runExport(folder);
      }}
    >
      <h2>Export the mod</h2>
      <Readiness tally={tally} includeUnreviewed={includeUnreviewed} />
      <FolderField
        label="Mod folder"
        hint="Exporting again updates it. Files that Cuebooth did not write are kept."
        value={folder}
        onChange={(folder) => useExport.setState({ folder })}
        fromChosen={(chosen) => call('export.folder', { chosen })}
      />
      <Checkbox
        checked={includeUnreviewed}
        onChange={(includeUnreviewed) => useExport.setState({ includeUnreviewed })}
      >
        Include takes that nobody has reviewed
      </Checkbox>
      <Checkbox checked={zip} onChange={(zip) => useExport.setState({ zip })}>
        Also make a zip to share
      </Checkbox>
      <div className="row">
        <Button look="primary" type="submit" icon={Package} disabled={running || ready === 0}>
          {running ? 'Exporting…' : `Export ${count(ready, 'line')}`}
        </Button>
        {ready === 0 && <span className="muted">Record and approve a line first.</span>}
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      {report && <ExportResult report={report} />}
    </form>
  );
}

export function ExportWorkspace(): JSX.Element {
  const { game } = useProject();
  return (
    <main className="page export">
      <h1 className="unseen">Export</h1>
      <div className="stack">
        <DetailsForm />
        <SoundCard />
      </div>
      <div className="stack">
        <ExportForm />
        <section className="card stack">
          <h2>Hear it in {game.title}</h2>
          <Steps steps={game.installHelp} />
        </section>
      </div>
    </main>
  );
}
