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

/** Tells whether the project can have a file's sound. If not, adding it decodes it only once. */
function mayBeKnownIn(db: Db): (match: FileMatch | undefined) => boolean {
  const query = `SELECT line AS id FROM takes
    UNION SELECT id FROM lines JOIN line_states USING (n)
      WHERE share_key IN (SELECT share_key FROM take_states)
    UNION SELECT line FROM take_states`;
  const recorded = new Set(
    sql<{ id: string }>(db, query)
      .all()
      .map(({ id }) => id),
  );
  return (match) => !match || !('line' in match) || recorded.has(match.line);
}

async function deliver(
  project: Project,
  order: Order,
  scratch: string,
  job: JobContext,
): Promise<DeliveredFile[]> {
  const gathered = inTakeOrder(await gatherFiles(order.paths, scratch, job), ({ clue }) => clue);
  const wanted = order.chosen && new Set(order.chosen.map(({ file }) => file));
  // The folder may have changed since the preview.
  const lost = [...(wanted?.difference(new Set(gathered.map(({ file }) => file))) ?? [])].map(
    (file) => ({
      file,
      name: file,
      clue: file,
      source: file,
      failure: `${file} is no longer there.`,
    }),
  );
  const files: GatheredFile[] = [
    ...gathered.filter(({ file }) => wanted?.has(file) ?? true),
    ...lost,
  ];
  const matches = await matchesOf(project, files, order, job);
  const mayBeKnown = mayBeKnownIn(project.db);
  const doubtful = files.filter(
    ({ failure }, at) => failure === undefined && (order.dryRun || mayBeKnown(matches[at])),
  );
  const heard = await hearFiles(
    project,
    doubtful.map(({ source }) => source),
    scratch,
    job,
  );

  const place = filePlacer(project.db);
  const arrivals: Arrival[] = [];
  for (const [at, file] of files.entries()) {
    // This thread may be receiving a recording.
    if (at % 100 === 0) await setImmediate();
    arrivals.push({
      source: file.source,
      report: place(file, matches[at], heard.get(file.source)),
    });
  }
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
