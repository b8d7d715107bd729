import type { JSX } from 'react';
import type { LineDetail, LineRow } from '../../shared/api/script.ts';
import { NO_SPEAKER } from '../script/Filters.tsx';
import { Hints, Sharing } from '../script/LineNotes.tsx';
import { useView } from '../studio/view.ts';
import { Notice } from '../ui/Notice.tsx';
import { Spoken } from '../ui/Spoken.tsx';
import { StatusBadge } from '../ui/StatusBadge.tsx';
import './Cue.css';

function Neighbours({ lines, label }: { lines: LineRow[]; label: string }): JSX.Element {
  return (
    <div className="neighbours" role="group" aria-label={label}>
      {lines.map((line) => (
        <button
          key={line.id}
          type="button"
          className="clip"
          title={line.text}
          onClick={() => useView.setState({ line: line.id })}
        >
          {line.speaker && <strong>{line.speaker} </strong>}
          <Spoken line={line} />
        </button>
      ))}
    </div>
  );
}

function sizeOf(text: string): string {
  return text.length > 260 ? 'longest' : text.length > 120 ? 'long' : 'short';
}

/** The line to read, between those before and after it. */
export function Cue({ line }: { line: LineDetail }): JSX.Element {
  const verdict = line.takes.find(({ id }) => id === line.take)?.verdict;
  return (
    <div className="cue">
      <Neighbours lines={line.before} label="Lines before" />
      <section key={line.id} className="current stack" aria-label="Current line" tabIndex={0}>
        <div className="row">
          <h2 className="speaker">{line.speaker ?? NO_SPEAKER}</h2>
          <StatusBadge status={line.status} />
          <span className="muted small clip grow place" title={line.id}>
            {line.scenePath.join(' › ')} · {line.id}
          </span>
        </div>
        <p className="words" data-size={sizeOf(line.text)}>
          <Spoken line={line} />
        </p>
        <Hints line={line} />
        {line.note && <Notice tone="info">Direction: {line.note}</Notice>}
        {verdict?.kind === 'retake' && <Notice tone="warning">Retake: {verdict.note}</Notice>}
        {line.unvoiceable !== null && <Notice tone="warning">{line.unvoiceable}</Notice>}
        <Sharing line={line} />
      </section>
      <Neighbours lines={line.after} label="Lines after" />
    </div>
  );
}
