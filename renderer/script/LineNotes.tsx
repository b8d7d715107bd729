import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { count } from '../../shared/text/count.ts';
import { decide } from '../studio/decisions.ts';
import './LineNotes.css';

/** The script's hints, and what the game will put in place of each marked word. */
export function Hints({ line }: { line: LineDetail }): JSX.Element | null {
  const marked = line.placeholders.map((p) => `${line.text.slice(p.start, p.end)}: ${p.note}`);
  const hints = [...new Set([...line.hints, ...marked])];
  if (hints.length === 0) return null;
  return (
    <ul className="plain row wrap" aria-label="Hints">
      {hints.map((hint) => (
        <li key={hint} className="chip">
          {hint}
        </li>
      ))}
    </ul>
  );
}

export function Sharing({ line }: { line: LineDetail }): JSX.Element | null {
  if (!line.separate && line.sharedWith === 0) return null;
  const toggle = (): void => {
    const what = line.separate ? 'sharing the recording' : 'separating the line';
    void decide(what, 'lines.decide', { ids: [line.id], ruling: { separate: !line.separate } });
  };
  return (
    <p className="muted small">
      {line.separate
        ? 'This line has a recording of its own. '
        : `One recording serves this line and ${count(line.sharedWith, 'other')} with the same speaker and words. `}
      <button type="button" className="link" onClick={toggle}>
        {line.separate ? 'Share again' : 'Record this one separately'}
      </button>
    </p>
  );
}

/** What holds for the line's speaker, `withScene` for its scene, and `withDirection` for itself. */
export function Briefing({
  line,
  withScene,
  withDirection,
}: {
  line: LineDetail;
  withScene?: boolean;
  withDirection?: boolean;
}): JSX.Element | null {
  const notes = [
    ['Direction', withDirection ? line.note : ''],
    ['Pronunciation', line.pronunciation],
    ['This scene', withScene ? line.sceneNote : ''],
    [`About ${line.speaker}`, line.description],
  ].filter(([, note]) => note);
  if (notes.length === 0) return null;
  return (
    <section className="briefing stack" aria-label="Notes" tabIndex={0}>
      {notes.map(([title, note]) => (
        <div key={title}>
          <h3 className="eyebrow">{title}</h3>
          <p>{note}</p>
        </div>
      ))}
    </section>
  );
}

export function Source({ line }: { line: LineDetail }): JSX.Element {
  const facts = Object.entries(line.lookup).flatMap(([name, fact]) =>
    fact === null ? [] : [`${name}: ${String(fact)}`],
  );
  return (
    <details className="small">
      <summary>Source</summary>
      <pre>{line.source}</pre>
      <pre className="muted">{['', `ID: ${line.id}`, ...facts].join('\n')}</pre>
    </details>
  );
}
