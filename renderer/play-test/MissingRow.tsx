import { Mic, Plus } from 'lucide-react';
import type { JSX } from 'react';
import type { MissingLine } from '../../shared/api/play-test.ts';
import type { VariantOffer } from '../../shared/games/log.ts';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { decide } from '../studio/decisions.ts';
import { recordLine } from '../studio/view.ts';
import { Button } from '../ui/Button.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';

async function record({ id, addition }: MissingLine): Promise<void> {
  if (addition) await decide('adding the line', 'lines.add', addition);
  recordLine(id);
}

function Offer({ offer }: { offer: VariantOffer }): JSX.Element {
  const { id, label, advised, addition } = offer;
  return (
    <button
      type="button"
      className="chip offer"
      data-advised={advised || undefined}
      aria-label={`Add a variant for ${label}${advised ? ' (advised)' : ''}`}
      title={`Add ${id}: a recording of its own, which the game plays before the plain one`}
      onClick={() => void decide('adding the variant', 'lines.add', addition, `Added ${id}.`)}
    >
      <Plus aria-hidden />
      {label}
      {advised && ' (advised)'}
    </button>
  );
}

export function MissingRow({ line }: { line: MissingLine }): JSX.Element {
  const { id, speaker, status, reason, times, addition, variants } = line;
  const hasTake = status === 'recorded' || status === 'approved';
  const canOpen = status === null ? addition !== null : status !== 'unvoiceable';
  return (
    <li>
      <div className="clip">
        <div className="clip">{speaker ?? <span className="muted">{NO_SPEAKER}</span>}</div>
        <div className="muted small clip" title={line.file}>
          {id}
          {times > 1 && ` · ${times} times`}
        </div>
      </div>
      <div className="stack">
        {line.text !== '' && <Spoken line={line} />}
        {reason !== null && <span className="small reason">{reason}</span>}
        {variants.length > 0 && (
          <div className="row wrap">
            <span className="muted small">Add a variant for</span>
            {variants.map((offer) => (
              <Offer key={offer.id} offer={offer} />
            ))}
          </div>
        )}
      </div>
      <div className="row">{status && <StatusBadge status={status} />}</div>
      {canOpen && (
        <Button icon={Mic} onClick={() => void record(line)}>
          {hasTake ? 'Open' : 'Record'}
        </Button>
      )}
    </li>
  );
}
