import { hash } from 'node:crypto';
import { resolve } from 'node:path';
import type { SheetReport, SheetSource } from '../../../shared/api/sheets.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Change } from '../../../shared/script/decision.ts';
import { decide } from '../../decisions/decide.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { sql, type Db } from '../../project/database.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { allLines } from '../../script/list-lines.ts';
import { gist, isGarbled } from './cell-text.ts';
import { entriesOf } from './read/entries.ts';
import type { Entry } from './read/entry.ts';
import { lineFinder } from './read/line-finder.ts';
import { readWorkbook } from './read/read-workbook.ts';
import { scriptWishes } from './read/script-wishes.ts';
import { verdictWish } from './read/verdict-wish.ts';
import { granted } from './read/wishes.ts';
import { StudioCells } from './studio-cells.ts';

interface Plan extends SheetReport {
  changes: Change[];
  /** Cuebooth wrote it. */
  exported: boolean;
  hasExtras: boolean;
}

interface Order extends SheetSource {
  /** Who signs the decisions. Without one, nothing is changed. */
  author: string | null;
  /** That of a preview, which the import must then match. */
  digest?: string;
}

function knownText(db: Db): string {
  const query = `SELECT text || ' ' || coalesce(speaker, '') AS text FROM lines
    UNION ALL SELECT value ->> '$' FROM decisions`;
  return sql<{ text: unknown }>(db, query)
    .all()
    .map(({ text }) => String(text))
    .join(' ');
}

/** People do write in these columns, and should hear that it has no effect. */
function reportReadOnly({ row, line, exported }: Entry): void {
  const edited = (column: 'text' | 'status'): boolean =>
    row.text(column) !== '' && exported?.held(column, row.text(column)) === false;
  if (edited('status')) row.report('status', 'A status cannot be set. Use the Verdict column.');
  const text = row.text('text');
  if (edited('text') && gist(text) !== gist(line.text) && !isGarbled(text, line.text))
    row.report('text', "The words come from the game's script, and a sheet cannot change them.");
}

/** What importing the file would do. */
export async function planOfFile(
  { db, language }: Project,
  { file, overrule = false, encoding }: SheetSource,
  job: JobContext,
): Promise<Plan> {
  const clues = { named: encoding, usual: language.legacyEncoding, knownText: () => knownText(db) };
  const workbook = await readWorkbook(file, clues, job);
  return db.transaction((): Plan => {
    const { entries, ...reading } = entriesOf(file, workbook, lineFinder(allLines(db)));
    const studio = new StudioCells(db);
    const aboutScript = scriptWishes(db, studio);
    const wishes = entries.flatMap((entry, done) => {
      if (done % 1000 === 0) job.progress(done, entries.length, 'Comparing the sheet');
      reportReadOnly(entry);
      return [...aboutScript(entry), verdictWish(db, studio, entry)].filter(
        (wish) => wish !== null,
      );
    });
    const accepted = granted(wishes, overrule, reading.problems);
    const byPlace = new Intl.Collator('en', { numeric: true });
    reading.problems.sort((a, b) => byPlace.compare(a.place, b.place));
    return {
      ...reading,
      rows: entries.length,
      edits: accepted.map(({ place, what, from, to }) => ({ place, what, from, to })),
      digest: hash('sha256', JSON.stringify(accepted.map(({ key, from, to }) => [key, from, to]))),
      changes: accepted.flatMap((wish) => wish.changes()),
      exported: entries.some(({ exported }) => exported),
    };
  })();
}

export function importTask(
  { folder, author, digest: previewed, ...source }: Order & { folder: string },
  job: JobContext,
): Promise<{ report: SheetReport; undo: Change[] }> {
  return withProject(folder, async (project) => {
    const { changes, rows, edits, problems, remarks, digest } = await planOfFile(
      project,
      source,
      job,
    );
    if (previewed !== undefined && previewed !== digest) {
      throw new Refusal(
        `${source.file} or the project has changed since the preview. Nothing was changed; import it again.`,
      );
    }
    const undo = author === null ? [] : await project.write((db) => decide(db, author, changes));
    return { report: { rows, edits, problems, remarks, digest }, undo };
  });
}

export function importSheet(
  project: Project,
  order: Order,
  job: JobContext,
): ReturnType<typeof importTask> {
  const input = { ...order, file: resolve(order.file), folder: project.folder };
  const run = (): ReturnType<typeof importTask> =>
    inWorker(import.meta.url, importTask, input, job);
  return order.author === null ? run() : project.exclusively(run);
}
