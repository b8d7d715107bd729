import { Bookmark, BookmarkCheck, Check, Star, Trash2, Undo2 } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { TakeView } from '../../shared/api/takes.ts';
import { editedDuration } from '../../shared/audio/edit.ts';
import { useKeyMap } from '../keys/use-keys.ts';
import { useProject } from '../studio/use-studio.ts';
import { Button } from '../ui/Button.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { Flags } from './Flags.tsx';
import { ListenButton } from './ListenButton.tsx';
import {
  isApproved,
  pick,
  setApproved,
  setBinned,
  takeTitle,
  toggleReference,
} from './take-actions.ts';
import './TakeList.css';

interface TakeProps {
  line: LineDetail;
  take: TakeView;
}

function TakeActions({ line, take, approving }: TakeProps & { approving: boolean }): JSX.Element {
  const keys = useKeyMap();
  // Approving is the director's part, so an actor's copy does not offer it.
  const { actor } = useProject();
  return (
    <div className="row take-actions">
      {actor !== null ? null : isApproved(line, take) ? (
        <Button onClick={() => void setApproved(line, take, false)}>Withdraw approval</Button>
      ) : (
        approving && (
          <Button
            icon={Check}
            shortcut={keys.approve}
            onClick={() => void setApproved(line, take, true)}
          >
            Approve
          </Button>
        )
      )}
      {take.id !== line.take && (
        <Button shortcut={keys.pick} onClick={() => void pick(line, take)}>
          Pick
        </Button>
      )}
      <span className="grow" />
      {line.speaker !== null && (
        <Button
          look="quiet"
          icon={take.id === line.reference ? BookmarkCheck : Bookmark}
          label={`Use as the reference for ${line.speaker}`}
          aria-pressed={take.id === line.reference}
          onClick={() => void toggleReference(line, take)}
        />
      )}
      <Button
        look="quiet"
        icon={Trash2}
        label="Move to the bin"
        shortcut={keys.bin}
        onClick={() => void setBinned(line, take, true)}
      />
    </div>
  );
}

function TakeSummary({ line, take, shown }: TakeProps & { shown: boolean }): JSX.Element {
  const origin = [take.actor, take.fileName].filter(Boolean).join(' · ');
  // An approval does not carry over to other words.
  const lapsed = take.verdict?.kind === 'approved' && !isApproved(line, take);
  return (
    <>
      <span className="row">
        <strong>{takeTitle(line, take)}</strong>
        <span className="muted figure grow">{editedDuration(take.edit).toFixed(1)} s</span>
        {take.verdict && !lapsed && <StatusBadge status={take.verdict.kind} />}
        {take.id === line.take && (
          <span className="picked row small">
            <Star aria-hidden /> Picked
          </span>
        )}
      </span>
      <Flags flags={take.flags} explained={shown} />
      {origin && (
        <span className="muted small clip take-origin" title={origin}>
          {origin}
        </span>
      )}
      {take.text !== line.text && take.id !== line.take && (
        <span className="small">Read as: {take.text}</span>
      )}
    </>
  );
}

interface Props {
  line: LineDetail;
  shown: TakeView | undefined;
  onShow: (take: TakeView) => void;
  /** False where the workspace has an Approve button of its own. */
  approving?: boolean;
}

export function TakeList({ line, shown, onShow, approving = true }: Props): JSX.Element {
  const binned = line.takes.filter((take) => take.binned);
  const shownItem = useRef<HTMLLIElement>(null);
  useEffect(() => {
    shownItem.current?.scrollIntoView({ block: 'nearest' });
  }, [shown?.id]);
  return (
    <>
      <ul className="plain take-list" aria-label="Takes">
        {line.takes
          .filter((take) => !take.binned)
          .map((take) => (
            <li
              key={take.id}
              ref={take === shown ? shownItem : undefined}
              aria-current={take === shown}
            >
              <button type="button" className="take-summary" onClick={() => onShow(take)}>
                <TakeSummary line={line} take={take} shown={take === shown} />
              </button>
              {take === shown && <TakeActions line={line} take={take} approving={approving} />}
            </li>
          ))}
      </ul>
      {binned.length > 0 && (
        <details>
          <summary>Bin ({binned.length})</summary>
          {binned.map((take) => (
            <div key={take.id} className="row binned-take">
              <span className="grow">{takeTitle(line, take)}</span>
              <ListenButton take={take.id} />
              <Button icon={Undo2} onClick={() => void setBinned(line, take, false)}>
                Restore
              </Button>
            </div>
          ))}
        </details>
      )}
    </>
  );
}
