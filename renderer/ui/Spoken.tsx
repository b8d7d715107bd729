import type { JSX } from 'react';
import type { SpokenText } from '../../shared/script/spoken-text.ts';
import { useProject } from '../studio/use-studio.ts';
import './Spoken.css';

/** A line's words, with the parts that the game fills in marked. */
export function Spoken({ line }: { line: SpokenText }): JSX.Element {
  const { language } = useProject();
  const { text, placeholders } = line;
  return (
    <span lang={language.tag}>
      {placeholders.flatMap(({ start, end, note }, index) => [
        text.slice(placeholders[index - 1]?.end ?? 0, start),
        <mark key={start} className="placeholder" title={note}>
          {text.slice(start, end)}
        </mark>,
      ])}
      {text.slice(placeholders.at(-1)?.end ?? 0)}
    </span>
  );
}
