import { Refusal } from '../../shared/refusal.ts';
import { copyOf } from '../project/copy.ts';
import { sql, type Db } from '../project/database.ts';
import { characterMeant, charactersOf } from '../team/casting.ts';

export interface WantedLine {
  id: string;
  text: string;
}

const MOST_LINES = 50_000;

function speakersOf(db: Db, typed: string | null | undefined): string[] | null {
  if (typeof typed === 'string') return [characterMeant(db, typed)];
  const { actor } = copyOf(db);
  return actor === null ? null : charactersOf(db, actor);
}

/** The lines that a recording may hold, in reading order. Those that share a recording count once. */
export function wantedLines(db: Db, speaker?: string | null): WantedLine[] {
  const speakers = speakersOf(db, speaker);
  const lines = sql<WantedLine>(
    db,
    `SELECT id, text, min(position) AS first FROM line_states AS s JOIN lines USING (n)
     WHERE status NOT IN ('skipped', 'unvoiceable') AND NOT gone
       AND (@speakers = 'null' OR s.speaker IN (SELECT value FROM json_each(@speakers)))
     GROUP BY coalesce(share_key, n) ORDER BY first`,
  ).all({ speakers: JSON.stringify(speakers) });
  if (lines.length === 0) {
    throw new Refusal(
      typeof speaker === 'string'
        ? `No line of ${speaker} wants a voice. Include their skipped lines, or choose another character.`
        : 'No line of this project wants a voice. Import a script first.',
    );
  }
  if (lines.length > MOST_LINES) {
    throw new Refusal(
      `A recording can be matched against 50,000 lines at most, and there are ${lines.length.toLocaleString('en')}. Choose a character.`,
    );
  }
  return lines.map(({ id, text }) => ({ id, text }));
}
