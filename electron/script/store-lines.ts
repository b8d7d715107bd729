import type { Coverage, Script } from '../../shared/games/game.ts';
import type { Scene, ScriptLine } from '../../shared/script/line.ts';
import { nextStamp } from '../decisions/stamp.ts';
import type { JobContext } from '../jobs/job-context.ts';
import { sql, type Db } from '../project/database.ts';
import { readFacts } from '../project/read-facts.ts';
import { columnsOf, putScript, type LineCounts } from './put-script.ts';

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

/** Makes the covered part of the stored script equal to `script`. What is unchanged keeps its stamp. */
export function storeLines(
  db: Db,
  { scenes, lines, coverage }: Pick<Script, 'scenes' | 'lines' | 'coverage'>,
  job: JobContext,
): LineCounts {
  const stamp = nextStamp(db);
  const gone = readFacts(db, 'lines', vanished(db, coverage, new Set(lines.map(({ id }) => id))));
  const versions = {
    scenes: scenes.filter((scene) => !hasScene(db, scene)).map((scene) => ({ ...scene, stamp })),
    lines: [
      ...lines
        .filter((line) => !hasVersion(db, line))
        .map((line) => ({ ...line, gone: false, stamp })),
      ...gone.map((line) => ({ ...line, gone: true, stamp })),
    ],
  };
  return putScript(db, versions, job);
}
