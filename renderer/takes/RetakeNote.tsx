import type { JSX } from 'react';
import type { LineDetail } from '../../shared/api/script.ts';
import { heardTime } from '../../shared/audio/edit-time.ts';
import { Notice } from '../ui/Notice.tsx';

/** Why the line's picked take was sent back, if it was. */
export function RetakeNote({ line }: { line: LineDetail }): JSX.Element | null {
  const take = line.takes.find(({ id }) => id === line.take);
  if (take?.verdict?.kind !== 'retake') return null;
  const { note, at } = take.verdict;
  return (
    <Notice tone="warning">
      {note ? `Retake: ${note}` : 'A retake is wanted.'}
      {at !== undefined && (
        <span className="muted figure"> (at {heardTime(take.edit, at).toFixed(1)} s)</span>
      )}
    </Notice>
  );
}
