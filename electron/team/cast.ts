import type { Actor, Cast, Character, Workload } from '../../shared/api/cast.ts';
import { sumTallies } from '../../shared/script/status.ts';
import { standingOf } from '../decisions/standing.ts';
import { sql, type Db } from '../project/database.ts';
import type { Project } from '../project/project.ts';
import { speakersOf } from '../script/overview.ts';
import { actorNames } from './casting.ts';

type Amounts = Omit<Workload, 'tally'>;

const NOTHING: Amounts = { recordings: 0, words: 0, seconds: 0 };

function amountsBySpeaker(db: Db, inLetters: boolean): Map<string, Amounts> {
  // A line's text is trimmed and has single spaces, so its spaces count its words.
  const rows = sql<Amounts & { speaker: string }>(
    db,
    `SELECT r.speaker, count(*) AS recordings,
       sum(iif(?, length(l.text), length(l.text) - length(replace(l.text, ' ', '')) + 1)) AS words,
       total(frames * 1.0 / sample_rate) AS seconds
     FROM (SELECT n, speaker, take FROM line_states
           WHERE speaker IS NOT NULL AND status NOT IN ('skipped', 'unvoiceable')
           GROUP BY coalesce(share_key, n)) AS r
     JOIN lines AS l USING (n) LEFT JOIN takes ON takes.id = r.take
     GROUP BY r.speaker`,
  ).all(Number(inLetters));
  return new Map(rows.map(({ speaker, ...amounts }) => [speaker, amounts]));
}

function actorOf(db: Db, name: string, characters: Character[]): Actor {
  const parts = characters.filter(({ actor }) => actor === name);
  const sum = (amount: keyof Amounts): number =>
    parts.reduce((total, part) => total + part[amount], 0);
  return {
    name,
    credit: standingOf(db, 'actor', name).credit ?? '',
    characters: parts.map((part) => part.name),
    tally: sumTallies(parts.map(({ tally }) => tally)),
    recordings: sum('recordings'),
    words: sum('words'),
    seconds: sum('seconds'),
  };
}

export function castOf({ db, language }: Project): Cast {
  const inLetters = /^(ja|zh)\b/.test(language.tag);
  const amounts = amountsBySpeaker(db, inLetters);
  const characters = speakersOf(db)
    .flatMap(({ name, tally }): Character[] => {
      if (name === null) return [];
      const {
        actor = null,
        description = '',
        pronunciation = '',
        reference = null,
      } = standingOf(db, 'character', name);
      return [
        {
          name,
          tally,
          ...(amounts.get(name) ?? NOTHING),
          actor,
          description,
          pronunciation,
          reference,
        },
      ];
    })
    .sort((a, b) => b.recordings - a.recordings || a.name.localeCompare(b.name));
  return {
    characters,
    actors: actorNames(db).map((name) => actorOf(db, name, characters)),
    wordUnit: inLetters ? 'Letters' : 'Words',
  };
}
