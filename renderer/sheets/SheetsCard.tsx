import { FileInput, FileSpreadsheet, FolderOpen } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { SheetFilter, SheetFormat } from '../../shared/api/sheets.ts';
import { count } from '../../shared/text/count.ts';
import { call } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { useCall } from '../api/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import { attempt } from '../ui/toasts.ts';
import { useTask } from '../ui/use-task.ts';
import { SheetPreview } from './SheetPreview.tsx';
import { useSheetImport } from './use-sheet-import.ts';
import './Sheets.css';

const SELECTIONS: Record<string, SheetFilter['statuses']> = {
  'All lines': undefined,
  'Still to record': ['unrecorded', 'retake', 'changed'],
  Retakes: ['retake'],
  'Waiting for a verdict': ['recorded'],
};

const FORMAT_NAMES: Record<SheetFormat, string> = {
  xlsx: 'Excel or Google Sheets',
  csv: 'CSV',
  html: 'Page to print',
};

interface ChoiceProps {
  label: string;
  value: string;
  /** Each a value and its name. */
  options: string[][];
  onChange: (value: string) => void;
}

function Choice({ label, value, options, onChange }: ChoiceProps): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
          {options.map(([option, name = option]) => (
            <option key={option} value={option}>
              {name}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function SheetsCard(): JSX.Element {
  const actors = useCall('cast.overview', {}).data?.actors ?? [];
  const cast = actors.filter(({ characters }) => characters.length > 0).map(({ name }) => [name]);
  const [actor, setActor] = useState('');
  const [selection, setSelection] = useState('All lines');
  const [format, setFormat] = useState<SheetFormat>('xlsx');
  const making = useTask(async () => {
    const filter = { actor: actor || undefined, statuses: SELECTIONS[selection] };
    return resultOf(await call('sheets.export', { ...filter, format }));
  });
  const importing = useSheetImport();
  return (
    <section className="card stack" aria-label="Sheets">
      <div className="row">
        <h2 className="grow">Scripts for actors without Cuebooth</h2>
        <Button icon={FileInput} disabled={importing.busy} onClick={importing.choose}>
          Import a sheet
        </Button>
      </div>
      <p className="muted">
        A sheet lists the lines, with the name to give each recording. Speakers, casting, direction
        and verdicts that someone types into it can be imported again.
      </p>
      <div className="row wrap sheet-choices">
        <Choice
          label="For"
          value={actor}
          options={[['', 'Everyone'], ...cast]}
          onChange={setActor}
        />
        <Choice
          label="With"
          value={selection}
          options={Object.keys(SELECTIONS).map((name) => [name])}
          onChange={setSelection}
        />
        <Choice
          label="Format"
          value={format}
          options={Object.entries(FORMAT_NAMES)}
          onChange={(value) => setFormat(value as SheetFormat)}
        />
        <Button icon={FileSpreadsheet} disabled={making.busy} onClick={() => making.run()}>
          Make a sheet
        </Button>
      </div>
      {making.failure && <Notice tone="warning">{making.failure}</Notice>}
      {making.result && (
        <Notice
          tone="done"
          actions={
            <Button icon={FolderOpen} onClick={() => void attempt(call('packs.showOutbox', {}))}>
              Show the file
            </Button>
          }
        >
          The sheet is ready, with {count(making.result.lines, 'line')}:{' '}
          <code>{making.result.file}</code>
        </Notice>
      )}
      {importing.preview && <SheetPreview {...importing} preview={importing.preview} />}
    </section>
  );
}
