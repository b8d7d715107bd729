import type { LineFilter } from '../../../shared/api/script.ts';
import type { Prompt, ScriptEntry } from '../../../shared/api/split-session.ts';
import { sql, type Db } from '../../project/database.ts';
import { eachLine, idsOfLines, selectLines, type StoredLine } from '../../script/list-lines.ts';
import { wantedLines } from '../wanted-lines.ts';

function entryOf({ id, speaker, text, placeholders }: ScriptEntry): ScriptEntry {
  return { id, speaker, text, placeholders };
}

/** In reading order, without those that have left the script. */
export function entriesOf(db: Db, ids: string[]): ScriptEntry[] {
  const selection =
    's.n IN (SELECT n FROM lines WHERE NOT gone AND id IN (SELECT value FROM json_each(?)))';
  return selectLines(db, selection, [JSON.stringify(ids)]).map(entryOf);
}

/** A character may have been renamed or merged since the recording began. Any line may then fit. */
export function speakerNow(db: Db, speaker: string | null): string | null {
  const query = `SELECT 1 FROM line_states
    WHERE speaker = ? AND status NOT IN ('skipped', 'unvoiceable') LIMIT 1`;
  return sql<object>(db, query).get(speaker) ? speaker : null;
}

/** What an actor reads hands-free, and the place in it of `from` or of the next line after that. */
export function promptsOf(
  db: Db,
  filter: LineFilter,
  from: string | null,
): { prompts: Prompt[]; place: number } {
  const wanted = new Set(wantedLines(db, filter.speaker).map(({ id }) => id));
  const chosen = new Set(idsOfLines(db, filter, 0, -1));
  const prompts: Prompt[] = [];
  let place = 0;
  let scene: string | undefined;
  let before: StoredLine | undefined;
  for (const line of eachLine(db)) {
    if (line.id === from) place = prompts.length;
    if (wanted.has(line.id) && chosen.has(line.id)) {
      const cue =
        before?.scene === line.scene && before.id !== prompts.at(-1)?.id ? entryOf(before) : null;
      prompts.push({ ...entryOf(line), cue, opensScene: line.scene !== scene });
      scene = line.scene;
    }
    before = line;
  }
  return { prompts, place: place < prompts.length ? place : 0 };
}
