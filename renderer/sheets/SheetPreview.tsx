import { useState, type JSX, type ReactNode } from 'react';
import { sheetSummary } from '../../shared/api/sheets.ts';
import { count } from '../../shared/text/count.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { Preview, SheetImport } from './use-sheet-import.ts';

const STEP = 200;

interface ListProps<Item> {
  title: string;
  items: Item[];
  children: (item: Item) => ReactNode;
}

function List<Item>({ title, items, children }: ListProps<Item>): JSX.Element | null {
  const [shown, setShown] = useState(STEP);
  if (items.length === 0) return null;
  return (
    <>
      <h3 className="eyebrow">{title}</h3>
      <ul className="plain sheet-list" aria-label={title}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > shown && (
        <Button onClick={() => setShown(shown + STEP)}>
          Show more ({(items.length - shown).toLocaleString('en-US')} left)
        </Button>
      )}
    </>
  );
}

export function SheetPreview(props: SheetImport & { preview: Preview }): JSX.Element {
  const { preview, busy, setOverrule, apply, close } = props;
  const { edits, problems, remarks } = preview.report;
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
      <List title="Left out" items={problems}>
        {({ place, message }) => (
          <>
            <span className="muted sheet-place">{place}</span>
            <span>{message}</span>
          </>
        )}
      </List>
      {(preview.overrule || problems.some(({ contested }) => contested)) && (
        <Checkbox checked={preview.overrule} onChange={setOverrule}>
          Let the sheet win over the studio
        </Checkbox>
      )}
      <List title="Changes" items={edits}>
        {({ place, what, from, to }) => (
          <>
            <span className="muted" title={place}>
              {what}
            </span>
            <span>
              {from && <del className="muted">{from}</del>} {to && <ins>{to}</ins>}
            </span>
          </>
        )}
      </List>
    </Dialog>
  );
}
