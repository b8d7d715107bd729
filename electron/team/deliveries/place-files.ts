import type { DeliveredFile, DeliveredLine } from '../../../shared/api/deliveries.ts';
import type { FileMatch } from '../../../shared/script/file-match.ts';
import { sql, type Db } from '../../project/database.ts';
import { contendersFor } from '../../states/contenders.ts';
import { lineFacts } from '../../states/line-facts.ts';
import { recordingOf } from '../../takes/commit-takes.ts';
import { obstacleOn } from '../../takes/insert-take.ts';
import type { FileSound } from '../../takes/store-files.ts';
import type { GatheredFile } from './gather-files.ts';

const SHOWN_CANDIDATES = 5;

interface Sound {
  take: string;
  /** The line that it was made for, and the one that it is on now. */
  madeFor: string;
  line: string;
}

function lineOf(db: Db, id: string): DeliveredLine {
  const { speaker, text } = lineFacts(db, id);
  return { id, speaker, text };
}

function doubtInWords({ doubt, candidates }: Exclude<FileMatch, { line: string }>): string {
  const more = candidates.length - SHOWN_CANDIDATES;
  const list =
    candidates.slice(0, SHOWN_CANDIDATES).join(', ') + (more > 0 ? ` and ${more} more` : '');
  if (doubt === 'several') return `could be for more than one line: ${list}.`;
  return candidates.length > 0
    ? `is named partly like ${list}, but the rest of its name or folder does not fit.`
    : 'is not named after any line.';
}

/** By hash, binned takes included. */
function soundsOf(db: Db): Map<string, (Sound & { hash: string })[]> {
  const query = `SELECT id AS take, hash, takes.line AS madeFor, t.line
    FROM takes JOIN take_states AS t USING (id)`;
  return Map.groupBy(sql<Sound & { hash: string }>(db, query).all(), ({ hash }) => hash);
}

function blankReport({ file, name }: GatheredFile): Omit<DeliveredFile, 'outcome'> {
  return { file, name, line: null, take: null, problem: null, candidates: [] };
}

export function badFile(file: GatheredFile, problem: string): DeliveredFile {
  return { ...blankReport(file), outcome: 'bad', problem };
}

/** A file with what its name says. */
export interface MatchedFile extends GatheredFile {
  match: FileMatch;
}

/** Says what adding each file would do, given those it was asked about before. */
export function filePlacer(db: Db): (file: MatchedFile, sound: FileSound) => DeliveredFile {
  const sounds = soundsOf(db);
  const coming = new Set<string>();

  return (matched, sound) => {
    if ('failure' in sound) return badFile(matched, sound.failure);
    const { file, match } = matched;
    const blank = blankReport(matched);
    const alike = sounds.get(sound.hash) ?? [];
    const known = ({ take, line }: Sound): DeliveredFile => {
      return { ...blank, outcome: 'known', take, line: lineOf(db, line) };
    };
    if (!('line' in match)) {
      // Someone gave it a line when it came before.
      if (alike[0]) return known(alike[0]);
      const candidates = match.candidates.slice(0, SHOWN_CANDIDATES).map((id) => lineOf(db, id));
      return {
        ...blank,
        outcome: 'unplaced',
        problem: `${file} ${doubtInWords(match)}`,
        candidates,
      };
    }

    const usable = contendersFor(db, lineFacts(db, match.line)).map(({ id }) => id);
    const same = alike.find(
      ({ take, madeFor, line }) =>
        usable.includes(take) || (madeFor === match.line && line !== madeFor),
    );
    if (same) return known(same);
    const obstacle = obstacleOn(db, match.line);
    if (obstacle !== null) {
      return {
        ...blank,
        outcome: 'unplaced',
        problem: `${file} has no line to go to. ${obstacle}`,
      };
    }
    const key = `${recordingOf(db, match.line)} ${sound.hash}`;
    const outcome = coming.has(key) ? 'known' : 'new';
    coming.add(key);
    return { ...blank, outcome, line: lineOf(db, match.line) };
  };
}
