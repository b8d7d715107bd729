import type { DeliveredFile, DeliveredLine } from '../../../shared/api/deliveries.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { FileMatch } from '../../../shared/script/file-match.ts';
import { sql, type Db } from '../../project/database.ts';
import { contendersFor } from '../../states/contenders.ts';
import { lineFacts } from '../../states/line-facts.ts';
import { readingOf } from '../../takes/insert-take.ts';
import type { GatheredFile } from './gather-files.ts';
import type { Heard } from './hear-files.ts';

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

export function recordingOf(db: Db, line: string): string {
  return lineFacts(db, line).shareKey ?? line;
}

/**
 * Says what adding each file would do, given those it was asked about before. A file that was not heard counts
 * as new.
 */
export function filePlacer(
  db: Db,
): (file: GatheredFile, match: FileMatch | undefined, heard: Heard | undefined) => DeliveredFile {
  const sounds = soundsOf(db);
  const coming = new Set<string>();

  return ({ file, name, source, failure }, match, heard) => {
    const blank = { file, name, line: null, take: null, problem: null, candidates: [] };
    if (failure !== undefined || !match)
      return { ...blank, outcome: 'bad', problem: failure ?? file };
    if (heard && 'failure' in heard) {
      return { ...blank, outcome: 'bad', problem: heard.failure.replaceAll(source, () => file) };
    }
    const alike = (heard && sounds.get(heard.hash)) ?? [];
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
    try {
      readingOf(db, match.line, '');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return {
        ...blank,
        outcome: 'unplaced',
        problem: `${file} has no line to go to. ${error.message}`,
      };
    }
    const key = `${recordingOf(db, match.line)} ${heard?.hash ?? file}`;
    const outcome = coming.has(key) ? 'known' : 'new';
    coming.add(key);
    return { ...blank, outcome, line: lineOf(db, match.line) };
  };
}
