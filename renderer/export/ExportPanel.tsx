import { Package } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import { contentsInWords } from '../../shared/api/export.ts';
import { call } from '../api/client.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { FolderField } from '../ui/FolderField.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Checks } from './Checks.tsx';
import { ExportResult } from './ExportResult.tsx';
import { Readiness } from './Readiness.tsx';
import { runExport, useExport } from './run-export.ts';
import { useCheck } from './use-check.ts';

/** What will be exported, what is wrong with it, and the button, which never scrolls away. */
export function ExportPanel(): JSX.Element {
  const { folder: typed, includeUnreviewed, zip, running, report, failure } = useExport();
  const suggested = useCall('export.folder', {});
  const tally = useCall('script.overview', {}).data?.tally ?? {};
  const folder = typed ?? suggested.data ?? '';
  const check = useCheck({ folder, includeUnreviewed });
  const { extras = [], errors = 0, findings = [] } = check.data ?? {};
  const ready = (tally.approved ?? 0) + (includeUnreviewed ? (tally.recorded ?? 0) : 0);
  const isEmpty = ready === 0 && extras.length === 0;
  const isRejected = errors > 0 && !check.isFetching;

  const news = useRef<HTMLDivElement>(null);
  useEffect(() => {
    news.current?.scrollTo({ top: 0 });
  }, [report, failure]);

  // Otherwise the suggested folder would arrive under the user's first keystrokes.
  if (suggested.isPending) return <div className="export-panel" />;
  return (
    <form
      className="export-panel"
      aria-label="Export the mod"
      onSubmit={(event) => {
        event.preventDefault();
        void runExport(folder);
      }}
    >
      <div className="stack export-news" ref={news}>
        {failure && <Notice tone="error">{failure}</Notice>}
        {report && <ExportResult report={report} known={findings} />}
        <h2>Export the mod</h2>
        <Readiness tally={tally} includeUnreviewed={includeUnreviewed} />
        <Checks check={check} />
      </div>
      <div className="stack export-controls">
        <FolderField
          label="Mod folder"
          hint="Exporting again updates it, and keeps files of your own."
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
          <Button
            look="primary"
            type="submit"
            icon={Package}
            disabled={running || isEmpty || isRejected}
          >
            {running ? 'Exporting…' : `Export ${contentsInWords(ready, extras)}`}
          </Button>
          {isEmpty && <span className="muted">Record and approve a line first.</span>}
          {isRejected && <span className="muted">Fix the errors first.</span>}
        </div>
      </div>
    </form>
  );
}
