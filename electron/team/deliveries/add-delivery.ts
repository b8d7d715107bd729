import { setImmediate } from 'node:timers/promises';
import type { DeliveredFile, DeliveryRequest } from '../../../shared/api/deliveries.ts';
import { inTakeOrder } from '../../../shared/script/file-match-words.ts';
import { fileRefusal } from '../../files/file-refusal.ts';
import { withScratch } from '../../files/passing.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import type { Db } from '../../project/database.ts';
import type { Project } from '../../project/project.ts';
import { recordingOf } from '../../takes/commit-takes.ts';
import { obstacleOn } from '../../takes/insert-take.ts';
import { storeFiles, type FileSound } from '../../takes/store-files.ts';
import { actorMeant } from '../casting.ts';
import { gatherFiles, type GatheredFile } from './gather-files.ts';
import { matchFiles } from './match-files.ts';
import { badFile, filePlacer, type MatchedFile } from './place-files.ts';
import { storeDelivery } from './store-delivery.ts';

interface Order extends DeliveryRequest {
  author: string;
  /** Every file is for this line, whatever its name. */
  line?: string;
}

/** `endsRecording` marks the last of the files for one recording, which are judged together. */
type QueuedFile = MatchedFile & { onlyHash: boolean; endsRecording: boolean };

/** In the order of `gathered`. A folder may have lost a file since its preview. */
function chosenAmong(gathered: GatheredFile[], { chosen }: Order): GatheredFile[] {
  if (!chosen) return gathered;
  const missing = new Set(chosen.map(({ file }) => file));
  const present = gathered.filter(({ file }) => missing.delete(file));
  const lost = Array.from(missing, (file) => {
    return { file, name: file, clue: file, failure: `${file} is no longer there.` };
  });
  return [...present, ...lost];
}

async function withMatches(
  project: Project,
  files: GatheredFile[],
  { line, chosen }: Order,
  job: JobContext,
): Promise<MatchedFile[]> {
  const lines = new Map(chosen?.map((choice) => [choice.file, choice.line]));
  const clues = files.map(({ clue }) => clue);
  const named = line === undefined && !chosen ? await matchFiles(project, clues, job) : [];
  return files.map((file, at) => {
    return { ...file, match: named[at] ?? { line: line ?? lines.get(file.file) ?? '' } };
  });
}

async function queueOf(db: Db, files: MatchedFile[], dryRun: boolean): Promise<QueuedFile[]> {
  const recordings = new Map<unknown, QueuedFile[]>();
  for (const [at, file] of files.entries()) {
    // This thread may be receiving a recording.
    if (at % 500 === 0) await setImmediate();
    const { match } = file;
    const line = 'line' in match && obstacleOn(db, match.line) === null ? match.line : null;
    const key = line === null ? file : recordingOf(db, line);
    const queued = { ...file, onlyHash: dryRun || line === null, endsRecording: false };
    if (!recordings.get(key)?.push(queued)) recordings.set(key, [queued]);
  }
  return [...recordings.values()].flatMap((own) =>
    own.map((file) => ({ ...file, endsRecording: file === own.at(-1) })),
  );
}

/** Each file is decoded once, and what is added before a cancel stays. */
async function deliver(
  project: Project,
  order: Order,
  scratch: string,
  job: JobContext,
): Promise<DeliveredFile[]> {
  const { db } = project;
  const { author, approve, dryRun } = order;
  const actor = order.actor?.trim() ? actorMeant(db, order.actor) : undefined;
  const gathered = inTakeOrder(await gatherFiles(order.paths, scratch, job), ({ clue }) => clue);
  const files = chosenAmong(gathered, order);
  const readable = files.filter(({ failure }) => failure === undefined);
  const queue = await queueOf(db, await withMatches(project, readable, order, job), dryRun);

  const place = filePlacer(db);
  const placed = new Map<string, DeliveredFile>();
  const waiting: [QueuedFile, FileSound][] = [];
  for await (const batch of storeFiles(project, queue, job.signal)) {
    const label = dryRun ? 'Checking the files' : 'Adding takes';
    job.progress(placed.size + waiting.length, queue.length, label);
    waiting.push(...batch);
    const ready = waiting.splice(0, waiting.findLastIndex(([file]) => file.endsRecording) + 1);
    // Backwards, because a final take is often a copy of an earlier one, and must still come last.
    const delivered = ready
      .reverse()
      .map(([file, sound]) => ({ sound, report: place(file, sound) }));
    if (!dryRun) await storeDelivery(project, delivered.reverse(), { author, actor, approve });
    for (const { report } of delivered) placed.set(report.file, report);
  }
  const reports = files.map((file) => placed.get(file.file) ?? badFile(file, file.failure ?? ''));
  return [...Map.groupBy(reports, ({ line, file }) => line?.id ?? file).values()].flat();
}

/** Adds the audio in files, folders and zips to the lines it is named after, or previews that. */
export function addDelivery(
  project: Project,
  order: Order,
  job: JobContext,
): Promise<DeliveredFile[]> {
  const adding = withScratch(project.cacheFolder, (scratch) =>
    deliver(project, order, scratch, job),
  );
  return adding.catch((error: unknown) => {
    throw fileRefusal(error, `add takes to ${project.folder}`);
  });
}
