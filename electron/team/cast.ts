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
  const rows = sql<Amounts & { speaker: string }>(
    db,
    `SELECT speaker, recordings, iif(?, letters, words) AS words, milliseconds / 1000.0 AS seconds
     FROM workloads`,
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
