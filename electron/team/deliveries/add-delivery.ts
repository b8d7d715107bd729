import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { DeliveredFile, DeliveryRequest } from '../../../shared/api/deliveries.ts';
import { inTakeOrder } from '../../../shared/script/file-match-words.ts';
import type { FileMatch } from '../../../shared/script/file-match.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { sql, type Db } from '../../project/database.ts';
import type { Project } from '../../project/project.ts';
import { gatherFiles, type GatheredFile } from './gather-files.ts';
import { hearFiles } from './hear-files.ts';
import { matchFiles } from './match-files.ts';
import { filePlacer } from './place-files.ts';
import { storeDelivery, type Arrival } from './store-delivery.ts';

interface Order extends DeliveryRequest {
  author: string;
  /** Every file is for this line, whatever its name. */
  line?: string;
}

/** In the order of `gathered`. A folder may have lost a file since its preview. */
function chosenAmong(gathered: GatheredFile[], { chosen }: Order): GatheredFile[] {
  if (!chosen) return gathered;
  const missing = new Set(chosen.map(({ file }) => file));
  const present = gathered.filter(({ file }) => missing.delete(file));
  const lost = Array.from(missing, (file) => {
    return { file, name: file, clue: file, source: file, failure: `${file} is no longer there.` };
  });
  return [...present, ...lost];
}

async function matchesOf(
  project: Project,
  files: GatheredFile[],
  { line, chosen }: Order,
  job: JobContext,
): Promise<(FileMatch | undefined)[]> {
  if (line !== undefined) return files.map(() => ({ line }));
  const clues = files.map(({ clue }) => clue);
  if (!chosen) return matchFiles(project, clues, job);
  const lines = new Map(chosen.map(({ file, line }) => [file, { line }]));
  return files.map(({ file }) => lines.get(file));
}

/** Whether each file is its line's first and only one. It can be no repeat, so it is decoded once. */
function firstsAmong(db: Db, matches: (FileMatch | undefined)[]): boolean[] {
  const query = `SELECT line AS id FROM takes UNION SELECT line FROM take_states
    UNION SELECT id FROM lines JOIN line_states USING (n)
      WHERE share_key IN (SELECT share_key FROM take_states)`;
  const recorded = new Set(
    sql<{ id: string }>(db, query)
      .all()
      .map(({ id }) => id),
  );
  const lines = matches.map((match) => (match && 'line' in match ? match.line : null));
  const files = Map.groupBy(lines, (line) => line);
  return lines.map((line) => line !== null && !recorded.has(line) && files.get(line)?.length === 1);
}

async function deliver(
  project: Project,
  order: Order,
  scratch: string,
  job: JobContext,
): Promise<DeliveredFile[]> {
  const gathered = inTakeOrder(await gatherFiles(order.paths, scratch, job), ({ clue }) => clue);
  const files = chosenAmong(gathered, order);
  const matches = await matchesOf(project, files, order, job);
  const isFirst = firstsAmong(project.db, matches);
  const doubtful = files.filter(
    ({ failure }, at) => failure === undefined && (order.dryRun || !isFirst[at]),
  );
  const heard = await hearFiles(
    project,
    doubtful.map(({ source }) => source),
    scratch,
    job,
  );

  const place = filePlacer(project.db);
  const arrivals: Arrival[] = [];
  // Backwards, because a final take is often a copy of an earlier one, and must still come last.
  for (const [at, file] of [...files.entries()].reverse()) {
    // This thread may be receiving a recording.
    if (at % 100 === 0) await setImmediate();
    arrivals.push({
      source: file.source,
      report: place(file, matches[at], heard.get(file.source)),
    });
  }
  arrivals.reverse();
  if (!order.dryRun) await storeDelivery(project, arrivals, order, job);
  const reports = arrivals.map(({ report }) => report);
  return [...Map.groupBy(reports, ({ line, file }) => line?.id ?? file).values()].flat();
}

/** Adds the audio in files, folders and zips to the lines it is named after, or previews that. */
export async function addDelivery(
  project: Project,
  order: Order,
  job: JobContext,
): Promise<DeliveredFile[]> {
  let scratch: string | undefined;
  try {
    await mkdir(project.cacheFolder, { recursive: true });
    scratch = await mkdtemp(join(project.cacheFolder, 'delivery-'));
    return await deliver(project, order, scratch, job);
  } catch (error) {
    throw fileRefusal(error, `add takes to ${project.folder}`);
  } finally {
    if (scratch !== undefined) await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
