import { hash } from 'node:crypto';
import { Refusal } from '../../shared/refusal.ts';
import type { Standing } from '../../shared/script/decision.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';

/** A line as the script has it, with what people have decided about it. */
export interface LineFacts {
  n: number;
  id: string;
  scene: string;
  text: string;
  speaker: string | null;
  unvoiceable: string | null;
  gone: boolean;
  optional: boolean;
  /** Undefined until someone has decided. */
  skipped: boolean | undefined;
  separate: boolean;
  /** Equal for the lines that share a recording. */
  shareKey: string | null;
}

/** Lines that name nobody may be spoken by different people, so they share nothing. */
export function shareKeyOf(speaker: string | null, text: string): string | null {
  return speaker === null ? null : hash('sha256', `${speaker}\n${text}`, 'base64').slice(0, 22);
}

/** Follows merges. Two copies may have merged two names each way; such a ring means its first name. */
export function characterOf(db: Db, name: string): string {
  const chain = [name];
  for (let last = name; ;) {
    const { mergedInto } = standingOf(db, 'character', last);
    if (mergedInto === undefined) return last;
    if (chain.includes(mergedInto)) return chain.slice(chain.indexOf(mergedInto)).sort()[0] ?? last;
    chain.push((last = mergedInto));
  }
}

/** Where `lineFacts` finds what people have decided. */
export interface Rulings {
  ofLine(id: string): Standing<'line'>;
  characterOf(name: string): string;
}

function rulingsIn(db: Db): Rulings {
  return {
    ofLine: (id) => standingOf(db, 'line', id),
    characterOf: (name) => characterOf(db, name),
  };
}

/** For one pass over many lines. Few have any decision, and they share their speakers. */
export function rulingsAbout(db: Db, ids: string[]): Rulings {
  const query = `SELECT subject FROM decisions
    WHERE kind = 'line' AND subject IN (SELECT value FROM json_each(?))`;
  const rows = sql<{ subject: string }>(db, query).all(JSON.stringify(ids));
  const decided = new Set(rows.map(({ subject }) => subject));
  const characters = new Map<string, string>();
  return {
    ofLine: (id) => (decided.has(id) ? standingOf(db, 'line', id) : {}),
    characterOf(name) {
      const character = characters.get(name) ?? characterOf(db, name);
      characters.set(name, character);
      return character;
    },
  };
}

export function lineFacts(db: Db, id: string, rulings = rulingsIn(db)): LineFacts {
  const row = sql<
    Pick<LineFacts, 'n' | 'scene' | 'text' | 'speaker' | 'unvoiceable'> & {
      gone: number;
      optional: number;
    }
  >(db, 'SELECT n, scene, text, speaker, unvoiceable, optional, gone FROM lines WHERE id = ?').get(
    id,
  );
  if (!row) throw new Refusal(`The script has no line "${id}".`);
  const { speaker: name = row.speaker, skipped, separate = false } = rulings.ofLine(id);
  const speaker = name === null ? null : rulings.characterOf(name);
  const shares = !separate && row.unvoiceable === null;
  const shareKey = shares ? shareKeyOf(speaker, row.text) : null;
  return {
    ...row,
    id,
    speaker,
    gone: row.gone === 1,
    optional: row.optional === 1,
    skipped,
    separate,
    shareKey,
  };
}

/** Also true of a line that has gone. */
export function hasLine(db: Db, id: string): boolean {
  return sql<object>(db, 'SELECT 1 FROM lines WHERE id = ?').get(id) !== undefined;
}
