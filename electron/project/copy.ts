import { sql, type Db } from './database.ts';

/** What tells one copy of a project from the others. */
export interface Copy {
  /** The same in every copy. */
  id: string;
  /** The actor whose lines it holds; null if it has the whole script. */
  actor: string | null;
  /** The clock when it was opened from a pack; null for an original. */
  opened: number | null;
}

export function copyOf(db: Db): Copy {
  const copy = sql<Copy>(db, 'SELECT id, actor, opened FROM project').get();
  if (!copy) throw new Error('The project table is empty');
  return copy;
}

/** Who signs takes and decisions. In an actor's copy that is the name they were cast under. */
export function authorIn(db: Db, ownName: string): string {
  return copyOf(db).actor ?? ownName;
}
