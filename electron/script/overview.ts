import type { ScriptOverview } from '../../shared/api/script.ts';
import { sumTallies, type Tally } from '../../shared/script/status.ts';
import { sql, type Db } from '../project/database.ts';
import { countStrayTakes } from '../takes/list-takes.ts';
import { actorNames, charactersOf } from '../team/casting.ts';

const TALLIES = `SELECT name, json_group_object(status, lines) AS tally
  FROM (SELECT name, status, sum(lines) AS lines FROM tallies
        WHERE kind = ? AND lines > 0 GROUP BY name, status)
  GROUP BY name`;

export function speakersOf(db: Db): ScriptOverview['speakers'] {
  return sql<{ name: string; tally: string }>(db, TALLIES)
    .all('speaker')
    .map(({ name, tally }) => ({ name: name || null, tally: JSON.parse(tally) as Tally }));
}

/** The scenes that have lines, in reading order. */
function scenesOf(db: Db): ScriptOverview['scenes'] {
  const query = `SELECT json_group_array(json_object('path', json(path), 'tally', json(tally))
      ORDER BY position) AS scenes
    FROM (${TALLIES}) JOIN scenes ON scenes.id = name`;
  return JSON.parse(
    sql<{ scenes: string }>(db, query).get('scene')?.scenes ?? '[]',
  ) as ScriptOverview['scenes'];
}

function teamOf(db: Db): string[] {
  const actors = actorNames(db);
  return actors.length > 1 ? actors : actors.filter((name) => charactersOf(db, name).length > 0);
}

export function overviewOf(db: Db): ScriptOverview {
  const speakers = speakersOf(db);
  const hidden = "SELECT total(lines) AS lines FROM tallies WHERE kind = 'speaker' AND hidden";
  return {
    scenes: scenesOf(db),
    speakers,
    actors: teamOf(db),
    tally: sumTallies(speakers.map(({ tally }) => tally)),
    hiddenLines: sql<{ lines: number }>(db, hidden).get()?.lines ?? 0,
    strayTakes: countStrayTakes(db),
  };
}
