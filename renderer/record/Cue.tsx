import type { JSX, ReactNode } from 'react';
import type { LineDetail, LineRow } from '../../shared/api/script.ts';
import { ChangedWords } from '../script/ChangedWords.tsx';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { Briefing, Hints, Sharing } from '../script/LineNotes.tsx';
import { useView } from '../studio/view.ts';
import { RetakeNote } from '../takes/RetakeNote.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import { press, useTaking } from './trigger.ts';
import './Cue.css';

interface NeighboursProps {
  lines: LineRow[];
  label: string;
  onGo: (line: string) => void;
}

function Neighbours({ lines, label, onGo }: NeighboursProps): JSX.Element {
  return (
    <div className="neighbours" role="group" aria-label={label}>
      {lines.map((line) => (
        <button
          key={line.id}
          type="button"
          className="clip"
          title={line.text}
          onClick={() => onGo(line.id)}
        >
          {line.speaker && <strong className="says">{line.speaker} </strong>}
          <Spoken line={line} />
        </button>
      ))}
    </div>
  );
}

/** Each note below the words takes the room of about 40 of their letters. */
function sizeOf({ text, note, status, takes, take }: LineDetail): string {
  const sentBack = takes.find(({ id }) => id === take)?.verdict?.kind === 'retake';
  const room = text.length + 40 * [note, sentBack, status === 'changed'].filter(Boolean).length;
  return room > 260 ? 'longest' : room > 120 ? 'long' : 'short';
}

interface Props {
  line: LineDetail;
  /** Called with a neighbour that was clicked. */
  onGo: (line: string) => void;
  /** Goes below the words. */
  children: ReactNode;
}

/** A line between those before and after it. */
export function LineInContext({ line, onGo, children }: Props): JSX.Element {
  return (
    <div className="cue">
      <Neighbours lines={line.before} label="Lines before" onGo={onGo} />
      <section key={line.id} className="current stack" aria-label="Current line" tabIndex={0}>
        <div className="row">
          <h2 className="speaker">{line.speaker ?? NO_SPEAKER}</h2>
          <StatusBadge status={line.status} />
          <span className="muted small clip grow place" title={line.id}>
            {line.scenePath.join(' › ')} · {line.id}
          </span>
        </div>
        <p className="words" data-size={sizeOf(line)}>
          <Spoken line={line} />
        </p>
        <RetakeNote line={line} />
        {children}
        {line.note && <Notice tone="info">Direction: {line.note}</Notice>}
        <Hints line={line} />
        {line.unvoiceable !== null && <Notice tone="warning">{line.unvoiceable}</Notice>}
        <Sharing line={line} />
      </section>
      <Neighbours lines={line.after} label="Lines after" onGo={onGo} />
    </div>
  );
}

/** The line to read. What holds for many lines stands beside it, where it takes no height. */
export function Cue({ line }: { line: LineDetail }): JSX.Element {
  const recording = useTaking();
  return (
    <div className="briefed-cue">
      <LineInContext line={line} onGo={(id) => useView.setState({ line: id })}>
        <ChangedWords line={line} disabled={recording} onRecordAgain={() => press(line.id)} />
      </LineInContext>
      <Briefing line={line} withScene />
    </div>
  );
}
