import { FolderInput, FolderOpen } from 'lucide-react';
import type { JSX } from 'react';
import type { AdoptReport, AdoptRequest } from '../../shared/api/install.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { chooseFolder } from '../ui/choose-files.ts';
import { Field } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { AdoptionProblems, AdoptionSummary } from './AdoptionReport.tsx';
import { lastingJob } from './use-lasting-job.ts';
import './Install.css';

const CHOOSE = 'Choose the mod’s folder';

const useAdoption = lastingJob<AdoptRequest, AdoptReport>({
  folder: '',
  actor: '',
  approve: true,
  dryRun: true,
});

export function AdoptScreen(): JSX.Element {
  const guide = useCall('install.guide', {}).data;
  const { form, running, report, failure, set, run } = useAdoption();
  const start = (changes: Partial<AdoptRequest>): void => {
    set({ form: { ...form, ...changes } });
    run(call('adopt.run', { ...form, ...changes }));
  };
  const preview = async (): Promise<void> => {
    const folder = await chooseFolder(CHOOSE, form.folder);
    if (folder !== undefined) start({ folder, dryRun: true });
  };
  const canAdopt = report !== null && report.dryRun && report.lines > 0;
  const wasCancelled = !form.dryRun && !running && !report && !failure;
  return (
    <div className="page stack install">
      <h1>Adopt a mod</h1>
      <p className="muted">
        Began without Cuebooth? The mod’s voice files become takes on the right lines. You see what
        would be added first, and the mod’s folder is only read.
      </p>
      <div className="row">
        <Button
          look={canAdopt ? undefined : 'primary'}
          icon={FolderOpen}
          disabled={running}
          onClick={() => void attempt(preview())}
        >
          {CHOOSE}
        </Button>
        <span className="muted small grow anywhere">{form.folder || guide?.modFolderHint}</span>
      </div>
      {running && <Notice tone="info">{form.dryRun ? 'Reading the mod…' : 'Adding takes…'}</Notice>}
      {failure && <Notice tone="error">{failure}</Notice>}
      {wasCancelled && (
        <Notice tone="info" actions={<Button onClick={() => start({})}>Add the rest</Button>}>
          Cancelled. The takes that were added stay.
        </Notice>
      )}
      {report && <AdoptionSummary report={report} />}
      {canAdopt && (
        <form
          className="card stack"
          onSubmit={(event) => {
            event.preventDefault();
            start({ dryRun: false });
          }}
        >
          <Field label="Recorded by" hint="The name on these takes. Leave it empty for your own.">
            {(id) => (
              <input
                id={id}
                maxLength={200}
                value={form.actor}
                onChange={({ target }) => set({ form: { ...form, actor: target.value } })}
              />
            )}
          </Field>
          <Checkbox
            checked={form.approve}
            onChange={(approve) => set({ form: { ...form, approve } })}
          >
            Approve the takes, so that the next export has them
          </Checkbox>
          <div className="row">
            <Button look="primary" type="submit" icon={FolderInput}>
              Adopt the mod
            </Button>
          </div>
        </form>
      )}
      {report && <AdoptionProblems report={report} />}
    </div>
  );
}
