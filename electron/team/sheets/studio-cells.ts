import type { Standing, Verdict } from '../../../shared/script/decision.ts';
import { standingsOf } from '../../decisions/standing.ts';
import { sql, type Db } from '../../project/database.ts';
import type { StoredLine } from '../../script/list-lines.ts';

export const VERDICT_WORDS = { approved: 'Approved', retake: 'Retake' };

/** What the studio has now for the cells that a sheet can change. */
export class StudioCells {
  readonly #db: Db;
  readonly #lines: Map<string, Standing<'line'>>;
  readonly #scenes: Map<string, Standing<'scene'>>;
  readonly #characters: Map<string, Standing<'character'>>;
  readonly #takes: Map<string, Standing<'take'>>;

  constructor(db: Db) {
    this.#db = db;
    this.#lines = standingsOf(db, 'line');
    this.#scenes = standingsOf(db, 'scene');
    this.#characters = standingsOf(db, 'character');
    this.#takes = standingsOf(db, 'take');
  }

  line(id: string): Standing<'line'> {
    return this.#lines.get(id) ?? {};
  }

  character(name: string | null): Standing<'character'> {
    return (name === null ? undefined : this.#characters.get(name)) ?? {};
  }

  sceneDirection(scene: string): string {
    return this.#scenes.get(scene)?.note ?? '';
  }

  /** An approval of other words than the line's is not shown, so that a sheet can give a new one. */
  verdict(line: StoredLine, take: string | null): Verdict | null {
    const verdict = take === null ? undefined : this.#takes.get(take)?.verdict;
    if (verdict?.kind !== 'approved') return verdict ?? null;
    const read = sql<{ text: string }>(this.#db, 'SELECT text FROM take_states WHERE id = ?');
    return read.get(take)?.text === line.text ? verdict : null;
  }
}

export function verdictCells(verdict: Verdict | null): { verdict: string; retakeNote: string } {
  return {
    verdict: verdict ? VERDICT_WORDS[verdict.kind] : '',
    retakeNote: verdict?.kind === 'retake' ? verdict.note : '',
  };
}

export function scenePaths(db: Db): Map<string, string> {
  const scenes = sql<{ id: string; path: string }>(db, 'SELECT id, path FROM scenes').all();
  return new Map(scenes.map(({ id, path }) => [id, (JSON.parse(path) as string[]).join(' › ')]));
}
