import { Refusal } from '../../shared/refusal.ts';
import { fold } from '../../shared/text/fold.ts';
import type { Db } from '../project/database.ts';
import { allLines, lineById, type StoredLine } from './list-lines.ts';

const SUGGESTIONS = 5;

/**
 * The line that someone means by an ID they typed. Letter case and leading folders may differ,
 * as long as only one line fits.
 */
export function findLine(db: Db, typed: string): StoredLine {
  const exact = lineById(db, typed);
  if (exact) return exact;
  const near = typed.trim() === '' ? [] : allLines(db, { search: typed });
  const fitting = near.filter(({ id }) => `/${fold(id)}`.endsWith(`/${fold(typed.trim())}`));
  if (fitting.length === 1 && fitting[0]) return fitting[0];
  const suggestions = near.slice(0, SUGGESTIONS).map(({ id, text }) => `\n  ${id}  ${text}`);
  throw new Refusal(
    `The script has no line "${typed}". ` +
      (near.length > 0
        ? `Did you mean one of these?${suggestions.join('')}`
        : 'Find its ID with: cuebooth lines <project> --search WORDS'),
  );
}
