import type { JSX } from 'react';
import { sheetSummary, type SheetProblem } from '../../shared/api/sheets.ts';
import { count } from '../../shared/text/count.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Fold } from '../ui/Fold.tsx';
import { LongList } from '../ui/LongList.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { Preview, SheetImport } from './use-sheet-import.ts';

/** With more kinds of problem than this, they start folded, so that the changes are in sight. */
const MOST_OPEN = 5;

/** The cells that have one problem, which in a sheet filled down a column may be thousands. */
function Places({ cells: [first, ...others] }: { cells: SheetProblem[] }): JSX.Element {
  return (
    <div className="muted sheet-place">
      {first?.place}
      {others.length > 0 && (
        <details className="small">
          <summary>and {count(others.length, 'other')}</summary>
          {others.map(({ place }) => place).join('\n')}
        </details>
      )}
    </div>
  );
}

export function SheetPreview(props: SheetImport & { preview: Preview }): JSX.Element {
  const { preview, busy, setOverrule, apply, close } = props;
  const { edits, problems, remarks } = preview.report;
  const kinds = [...Map.groupBy(problems, ({ message }) => message)];
  return (
    <Dialog
      wide
      title="What the sheet changes"
      onClose={close}
      actions={
        <>
          <Button onClick={close}>{edits.length > 0 ? 'Not now' : 'OK'}</Button>
          {edits.length > 0 && (
            <Button look="primary" data-autofocus disabled={busy} onClick={apply}>
              Make {count(edits.length, 'change')}
            </Button>
          )}
        </>
      }
    >
      <code className="muted">{preview.file}</code>
      <p>{sheetSummary(preview.report)}</p>
      {remarks.map((remark) => (
        <Notice key={remark} tone="info">
          {remark}
        </Notice>
      ))}
      {(preview.overrule || problems.some(({ contested }) => contested)) && (
        <Checkbox checked={preview.overrule} onChange={setOverrule}>
          Let the sheet win over the studio
        </Checkbox>
      )}
      <Fold
        title="Left out"
        amount={problems.length}
        open={kinds.length <= MOST_OPEN || edits.length === 0}
      >
        <LongList label="Left out" className="sheet-list" items={kinds}>
          {([message, cells]) => (
            <li key={message}>
              <Places cells={cells} />
              <span>{message}</span>
            </li>
          )}
        </LongList>
      </Fold>
      <Fold title="Changes" amount={edits.length} open>
        <LongList label="Changes" className="sheet-list" items={edits}>
          {({ place, what, from, to }, index) => (
            <li key={index}>
              <span className="muted" title={place}>
                {what}
              </span>
              <span>
                {from && <del className="muted">{from}</del>} {to && <ins>{to}</ins>}
              </span>
            </li>
          )}
        </LongList>
      </Fold>
    </Dialog>
  );
}
