import type { ActorSound, CharacterSound, SoundSettings } from '../../shared/api/sound.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import { loudnessTarget } from './clip-of.ts';

/** Those with the most lines come first. */
function charactersOf(db: Db): CharacterSound[] {
  return sql<{ name: string; take: string | null; line: string }>(
    db,
    `SELECT name, s.take, lines.id AS line
     FROM (SELECT speaker AS name, count(*) AS size, min(n) FILTER (WHERE take IS NOT NULL) AS n
           FROM line_states WHERE speaker IS NOT NULL GROUP BY speaker)
     LEFT JOIN line_states AS s USING (n) LEFT JOIN lines USING (n) ORDER BY size DESC, name`,
  )
    .all()
    .map(({ name, take, line }) => ({
      name,
      offset: standingOf(db, 'character', name).offset ?? 0,
      sample: take === null ? null : { take, line },
    }));
}

function actorsOf(db: Db): ActorSound[] {
  return sql<{ name: string; sample: string }>(
    db,
    `SELECT actor AS name, id AS sample FROM (
       SELECT actor, id, row_number() OVER (
         PARTITION BY actor
         ORDER BY id IN (SELECT take FROM line_states WHERE take IS NOT NULL) DESC, stamp DESC
       ) AS place
       FROM takes JOIN take_states USING (id) WHERE NOT binned
     ) WHERE place = 1 ORDER BY actor COLLATE NOCASE`,
  )
    .all()
    .map(({ name, sample }) => {
      const { highPass = false, noiseReduction = false } = standingOf(db, 'actor', name);
      return { name, highPass, noiseReduction, sample };
    });
}

export function soundSettings(db: Db): SoundSettings {
  return { loudness: loudnessTarget(db), characters: charactersOf(db), actors: actorsOf(db) };
}
