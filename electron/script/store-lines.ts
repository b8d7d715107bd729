import type { Coverage, Script } from '../../shared/games/game.ts';
import type { Scene, ScriptLine } from '../../shared/script/line.ts';
import { nextStamp } from '../decisions/stamp.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { sql, type Db } from '../project/database.ts';
import { readFacts } from '../project/read-facts.ts';
import { columnsOf, putScript, renumber, type LineCounts } from './put-script.ts';

function hasScene(db: Db, { id, path, sortKey }: Scene): boolean {
  const query = 'SELECT 1 FROM scenes WHERE (id, path, sort_key) = (?, ?, ?)';
  return sql<object>(db, query).get(id, JSON.stringify(path), sortKey) !== undefined;
}

function hasVersion(db: Db, line: ScriptLine): boolean {
  const same = sql<object>(
    db,
    `SELECT 1 FROM lines WHERE id = @id AND NOT gone
       AND (scene, scene_order, origin, entry, speaker, text, placeholders, source, hints,
         unvoiceable, optional, address)
       IS (@scene, @order, @origin, @entry, @speaker, @text, @placeholders, @source, @hints,
         @unvoiceable, @optional, @address)`,
  );
  return same.get({ ...line, ...columnsOf(line) }) !== undefined;
}

/** The covered lines that are not among `kept`. */
function vanished(db: Db, coverage: Coverage[], kept: Set<string>): string[] {
  const stored = sql<{ id: string; entry: string }>(
    db,
    'SELECT id, entry FROM lines WHERE origin = ? AND NOT gone',
  );
  return coverage.flatMap(({ origin, entries }) => {
    const covered = entries && new Set(entries);
    return stored
      .all(origin)
      .filter(({ id, entry }) => !kept.has(id) && (covered?.has(entry) ?? true))
      .map(({ id }) => id);
  });
}

type Part = Pick<Script, 'scenes' | 'lines'>;

/** Stores one import, part by part. What is unchanged keeps its stamp. */
export class LineStore {
  readonly stamp: number;
  readonly #db: Db;
  readonly #job: JobContext;
  readonly #seen = new Set<string>();
  readonly #counts: LineCounts = { added: 0, changed: 0, gone: 0 };
  #touched = false;

  constructor(db: Db, job: JobContext) {
    this.stamp = nextStamp(db);
    this.#db = db;
    this.#job = job;
  }

  get lineCount(): number {
    return this.#seen.size;
  }

  add({ scenes, lines }: Part): void {
    const { stamp } = this;
    for (const { id } of lines) this.#seen.add(id);
    this.#put({
      scenes: scenes
        .filter((scene) => !hasScene(this.#db, scene))
        .map((scene) => ({ ...scene, stamp })),
      lines: lines
        .filter((line) => !hasVersion(this.#db, line))
        .map((line) => ({ ...line, gone: false, stamp })),
    });
  }

  /** Covered lines that no part had are gone. */
  finish(coverage: Coverage[]): LineCounts {
    const gone = readFacts(this.#db, 'lines', vanished(this.#db, coverage, this.#seen));
    this.#put({
      scenes: [],
      lines: gone.map((line) => ({ ...line, gone: true, stamp: this.stamp })),
    });
    if (this.#touched) renumber(this.#db);
    return this.#counts;
  }

  #put(versions: Parameters<typeof putScript>[1]): void {
    this.#touched ||= versions.scenes.length + versions.lines.length > 0;
    const counts = putScript(this.#db, versions, this.#job);
    for (const kind of ['added', 'changed', 'gone'] as const) this.#counts[kind] += counts[kind];
  }
}

/** Makes the covered part of the stored script equal to `script`. */
export function storeLines(db: Db, script: Part & Pick<Script, 'coverage'>, job: JobContext): void {
  const store = new LineStore(db, job);
  store.add(script);
  store.finish(script.coverage);
}
