import type { Credit } from '../../shared/games/mod-plan.ts';
import { standingsOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import type { StoredLine } from '../script/list-lines.ts';

const byName = new Intl.Collator('en');

/** Who is heard in these lines. Actors with one credit name count as one person. */
export function creditsOf(db: Db, lines: StoredLine[]): Credit[] {
  const standings = standingsOf(db, 'actor');
  const takes = sql<{ id: string; actor: string }>(db, 'SELECT id, actor FROM takes').all();
  const names = new Map(takes.map(({ id, actor }) => [id, standings.get(actor)?.credit ?? actor]));
  const parts = Map.groupBy(lines, ({ take }) => names.get(take ?? '') ?? '');
  parts.delete('');
  return Array.from(parts, ([name, spoken]) => ({
    name,
    characters: [...Map.groupBy(spoken, ({ speaker }) => speaker)]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([speaker]) => speaker ?? []),
  })).sort((a, b) => byName.compare(a.name, b.name));
}
