import { Mic } from 'lucide-react';
import { useState, type JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import type { Input } from '../api/client.ts';
import { useGameScreens } from '../games/registry.ts';
import { decide } from '../studio/decisions.ts';
import { useProject } from '../studio/use-studio.ts';
import { Flags } from '../takes/Flags.tsx';
import { ListenButton } from '../takes/ListenButton.tsx';
import { RetakeNote } from '../takes/RetakeNote.tsx';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { SavedField } from '../ui/SavedField.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { ChangedWords } from './ChangedWords.tsx';
import { LineDirection, SceneDirection } from './Directions.tsx';
import { NO_SPEAKER } from './Filters.tsx';
import { goAndRecord } from './LineList.tsx';
import { Briefing, Hints, Sharing, Source } from './LineNotes.tsx';
import { MergeDialog } from './MergeDialog.tsx';

export const SPEAKER_LIST_ID = 'speakers';

function rule(
  { id }: LineDetail,
  what: string,
  ruling: Input<'lines.decide'>['ruling'],
): Promise<unknown> {
  return decide(what, 'lines.decide', { ids: [id], ruling });
}

/** The director's part, which an actor's copy only reads. */
function Directing({ line }: { line: LineDetail }): JSX.Element {
  const { lineExtras } = useGameScreens();
  const [merging, setMerging] = useState(false);
  return (
    <>
      <div className="stack">
        <SavedField
          label="Speaker"
          placeholder={NO_SPEAKER}
          list={SPEAKER_LIST_ID}
          value={line.speaker ?? ''}
          onSave={(speaker) => rule(line, 'the change of speaker', { speaker: speaker || null })}
        />
        {line.speaker !== null && (
          <button type="button" className="link small" onClick={() => setMerging(true)}>
            Merge or rename {line.speaker} everywhere
          </button>
        )}
        <LineDirection line={line} />
        <SceneDirection scene={line.scene} note={line.sceneNote} />
      </div>
      {lineExtras.map((Extra, index) => (
        <Extra key={index} line={line} />
      ))}
      {merging && line.speaker !== null && (
        <MergeDialog name={line.speaker} onClose={() => setMerging(false)} />
      )}
    </>
  );
}

export function LinePanel({ line }: { line: LineDetail }): JSX.Element {
  const { actor } = useProject();
  const skipped = line.status === 'skipped';
  const picked = line.takes.find(({ id }) => id === line.take);
  return (
    <>
      <div className="row">
        <span className="muted small clip grow">{line.scenePath.join(' › ')}</span>
        <StatusBadge status={line.status} />
      </div>
      <p className="line-words">
        <Spoken line={line} />
      </p>
      <Hints line={line} />
      {line.unvoiceable === null ? (
        <div className="row">
          <Button look="primary" icon={Mic} onClick={goAndRecord}>
            Record this line
          </Button>
          {line.take && <ListenButton take={line.take} line={line.id} command="play" />}
          <Button
            look="quiet"
            title={skipped ? undefined : 'Leave this line without a voice'}
            onClick={() =>
              void rule(line, skipped ? 'including the line' : 'the skip', { skipped: !skipped })
            }
          >
            {skipped ? 'Include' : 'Skip'}
          </Button>
        </div>
      ) : (
        <Notice tone="info">{line.unvoiceable}</Notice>
      )}
      <ChangedWords line={line} onRecordAgain={goAndRecord} />
      <RetakeNote line={line} />
      {picked && <Flags explained flags={picked.flags} />}
      <Sharing line={line} />
      {actor === null ? (
        <Directing key={line.id} line={line} />
      ) : (
        <Briefing withScene withDirection line={line} />
      )}
      <Source line={line} />
    </>
  );
}
