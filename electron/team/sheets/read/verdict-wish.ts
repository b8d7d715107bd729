import type { Verdict } from '../../../../shared/script/decision.ts';
import { fold } from '../../../../shared/text/fold.ts';
import type { Db } from '../../../project/database.ts';
import { contendersFor } from '../../../states/contenders.ts';
import { lineFacts } from '../../../states/line-facts.ts';
import { verdictChanges } from '../../../takes/take-changes.ts';
import { verdictCells, type StudioCells } from '../studio-cells.ts';
import { written, type Entry } from './entry.ts';
import { fits } from './script-wishes.ts';
import { changedSince, quoted, type Wish } from './wishes.ts';

/** An "x" is missing on purpose: to some it is a tick, to others a cross. */
const WORDS: [Verdict['kind'], RegExp][] = [
  ['approved', /^(approved?|accept(ed)?|ok(ay)?|yes|good|keep|true|[✓✔✅👍])$/u],
  ['retake', /^(re[- ]?(take|do|record)|reject(ed)?|again|no|[✗✘❌👎])$/u],
];

function kindOf(word: string): Verdict['kind'] | undefined {
  const plain = fold(word).replace(/[.!\s]|\uFE0F/gu, '');
  return WORDS.find(([, pattern]) => pattern.test(plain))?.[0];
}

function shown(verdict: Verdict | null): string {
  return Object.values(verdictCells(verdict)).filter(Boolean).join(': ');
}

/** The row's two cells as one verdict; undefined if they say nothing new or make no sense. */
function verdictIn(entry: Entry, current: Verdict | null): Verdict | null | undefined {
  const { row, exported } = entry;
  const now = verdictCells(current);
  const word = written(entry, 'verdict', now.verdict);
  const note = written(entry, 'retakeNote', now.retakeNote);
  if ((word ?? note) === undefined || !fits(entry, 'retakeNote', note ?? '')) return undefined;
  const cell = row.text('verdict');
  // A retake note by itself asks for a retake.
  const kind = cell === '' ? (note ? 'retake' : null) : kindOf(cell);
  if (kind === undefined) {
    if (word !== undefined)
      row.report('verdict', `${quoted(cell)} is not a verdict. Write Approved or Retake.`);
    return undefined;
  }
  if (kind === null && word !== undefined) return null;
  if (kind === 'approved' && note)
    row.report('retakeNote', 'The take is approved in this row, so the note was not kept.');
  const untouched =
    word === undefined || exported?.held('verdict', kind === 'approved' ? 'Approved' : 'Retake');
  if (kind === 'approved') return untouched ? undefined : { kind };
  if ((untouched && note === undefined) || (kind === null && current?.kind !== 'retake'))
    return undefined;
  return {
    ...(current?.kind === 'retake' && current),
    kind: 'retake',
    note: note ?? now.retakeNote,
  };
}

function saysAnything({ row, exported }: Entry): boolean {
  return (['verdict', 'retakeNote'] as const).some(
    (column) =>
      row.has(column) && !(exported?.held(column, row.text(column)) ?? row.text(column) === ''),
  );
}

/** A verdict is about the take that the line had when the sheet was made. */
export function verdictWish(db: Db, studio: StudioCells, entry: Entry): Wish | null {
  if (!saysAnything(entry)) return null;
  const { row, line, exported } = entry;
  const column =
    row.text('verdict') === '' && row.text('retakeNote') !== '' ? 'retakeNote' : 'verdict';
  const takes = contendersFor(db, lineFacts(db, line.id)).filter(({ binned }) => !binned);
  const start = exported ? exported.take : line.take;
  const take = takes.find(({ id }) => start !== null && id.startsWith(start))?.id ?? null;
  const current = studio.verdict(line, take);
  const verdict = verdictIn(entry, current);
  if (verdict === undefined) return null;
  if (take === null) {
    const cause =
      start === null
        ? `${line.id} had no take to judge.`
        : `The take of ${line.id} that the sheet was made for is binned, moved or not in this copy.`;
    row.report(column, `${cause} The verdict was left out.`);
    return null;
  }
  const approves = verdict?.kind === 'approved';
  if (approves && !current && exported?.held('text', line.text) === false) {
    row.report(
      column,
      `The words of ${line.id} have changed since the sheet was made. Review its take in the studio.`,
    );
    return null;
  }

  function objection(): string | null {
    if (!exported) {
      return takes.length > 1
        ? 'The line has several takes, and a row with no sheet code does not say which was heard.'
        : null;
    }
    const now = verdictCells(current);
    if (!exported.held('verdict', now.verdict) || !exported.held('retakeNote', now.retakeNote))
      return changedSince(shown(current));
    return approves && take !== line.take && line.status === 'approved'
      ? 'Since the sheet was made, the studio has approved another take, which stays.'
      : null;
  }

  return {
    key: `verdict ${take}`,
    place: row.place(column),
    what: `Verdict on ${take === line.take ? '' : 'an earlier take of '}${line.id}`,
    from: shown(current),
    to: shown(verdict),
    objection: objection(),
    changes: () => verdictChanges(db, line.id, take, verdict),
  };
}
