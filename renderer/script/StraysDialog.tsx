import { Trash2 } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { TakeView } from '../../shared/api/takes.ts';
import { editedDuration } from '../../shared/audio/edit.ts';
import { useCall } from '../api/queries.ts';
import { decide, undo } from '../studio/decisions.ts';
import { ListenButton } from '../takes/ListenButton.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Spoken } from '../ui/Spoken.tsx';

const OPENING_WORDS = 4;

function LineFinder({
  take,
  onAttach,
}: {
  take: TakeView;
  onAttach: (line: string) => void;
}): JSX.Element {
  const opening = take.text.match(/[\p{L}\p{N}'’]+/gu)?.slice(0, OPENING_WORDS) ?? [];
  const [search, setSearch] = useState(opening.join(' '));
  const { data: page } = useCall('lines.list', { filter: { search }, offset: 0, limit: 6 });
  return (
    <>
      <input
        type="search"
        autoFocus
        aria-label="Find its line, by words or ID"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      {page?.total === 0 && <p className="muted">No line has all these words. Try fewer.</p>}
      {page?.rows.map((line) => (
        <div key={line.id} className="row">
          <span className="grow">
            {line.speaker && <strong className="says">{line.speaker} </strong>}
            <Spoken line={line} /> <span className="muted small">{line.id}</span>
          </span>
          <Button disabled={line.status === 'unvoiceable'} onClick={() => onAttach(line.id)}>
            Attach
          </Button>
        </div>
      ))}
    </>
  );
}

export function StraysDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const { data: takes } = useCall('takes.strays', {});
  const [finding, setFinding] = useState<string | null>(null);
  // The dialog hides the studio's own messages, and keeps the undo key from it.
  const [last, setLast] = useState<{ take: string; outcome: string } | null>(null);
  const outcome = last && !takes?.some(({ id }) => id === last.take) && last.outcome;
  const attach = (take: string, line: string): void => {
    setLast({ take, outcome: `The take now belongs to ${line}.` });
    void decide('reattaching the take', 'takes.move', { take, line });
  };
  const bin = ({ id: take, line }: TakeView): void => {
    setLast({ take, outcome: `The take of ${line} is in the bin.` });
    void decide('binning the take', 'takes.bin', { take, binned: true });
  };
  const takeBack = (): void => {
    setLast(null);
    void undo();
  };
  return (
    <Dialog
      wide
      title="Takes without a line"
      onClose={onClose}
      actions={
        <>
          {outcome && (
            <>
              <span className="grow clip" role="status">
                {outcome}
              </span>
              <Button onClick={takeBack}>Undo</Button>
            </>
          )}
          <Button onClick={onClose}>Done</Button>
        </>
      }
    >
      <p className="muted">
        {takes?.length === 0
          ? 'Every take has a line.'
          : 'An import removed the lines that these takes were read for. Attach each to a line, or leave it here: it returns by itself if its line does.'}
      </p>
      {takes?.map((take) => (
        <div key={take.id} className="card stack">
          <div className="row">
            <div className="grow">
              <p>{take.text}</p>
              <p className="muted small">
                {[take.line, take.actor, `${editedDuration(take.edit).toFixed(1)} s`]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
            </div>
            <ListenButton take={take.id} />
            <Button onClick={() => setFinding(take.id)}>Find its line</Button>
            <Button look="quiet" icon={Trash2} label="Move to the bin" onClick={() => bin(take)} />
          </div>
          {finding === take.id && (
            <LineFinder take={take} onAttach={(line) => attach(take.id, line)} />
          )}
        </div>
      ))}
    </Dialog>
  );
}
