import type { ScriptOverview } from '../../shared/api/script.ts';
import { sumTallies, type Tally } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import { countStrayTakes } from '../takes/list-takes.ts';
import { actorNames, charactersOf } from '../team/casting.ts';

function talliesBy(column: 'scene' | 'speaker'): string {
  return `SELECT name, json_group_object(status, lines) AS tally, min(member) AS member
    FROM (SELECT ${column} AS name, status, count(*) AS lines, min(n) AS member
          FROM line_states GROUP BY ${column}, status)
    GROUP BY name`;
}

export function speakersOf(db: Db): ScriptOverview['speakers'] {
  return sql<{ name: string | null; tally: string }>(db, talliesBy('speaker'))
    .all()
    .map(({ name, tally }) => ({ name, tally: JSON.parse(tally) as Tally }));
}

function teamOf(db: Db): string[] {
  const actors = actorNames(db);
  return actors.length > 1 ? actors : actors.filter((name) => charactersOf(db, name).length > 0);
}

export function overviewOf(db: Db): ScriptOverview {
  // A scene's lines are consecutive, so any one of them gives the scene's place.
  const scenes = sql<{ path: string; tally: string }>(
    db,
    `SELECT path, tally FROM (${talliesBy('scene')})
     JOIN scenes ON scenes.id = name JOIN line_states ON n = member ORDER BY position`,
  )
    .all()
    .map(({ path, tally }) => ({
      path: JSON.parse(path) as string[],
      tally: JSON.parse(tally) as Tally,
    }));
  return {
    scenes,
    speakers: speakersOf(db),
    actors: teamOf(db),
    tally: sumTallies(scenes.map(({ tally }) => tally)),
    hiddenLines:
      sql<{ lines: number }>(db, 'SELECT count(*) AS lines FROM line_states WHERE hidden').get()
        ?.lines ?? 0,
    strayTakes: countStrayTakes(db),
  };
}
