import { availableParallelism } from 'node:os';
import { decodeWav } from '../../shared/audio/wav.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import { inWorker } from '../jobs/in-worker.ts';
import { jobContext, type JobContext } from '../jobs/job-context.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import type { Db } from '../project/database.ts';
import { lineById, selectLines, type StoredLine } from '../script/list-lines.ts';
import { audioOfTake, takeById } from './list-takes.ts';
import { readAudio } from './take-audio.ts';

/** What an actor may have read by mistake: the lines beside it, and their own last and next. */
function neighboursOf(db: Db, { position, scene, speaker }: StoredLine): StoredLine[] {
  const own = (side: string): StoredLine[] =>
    selectLines(db, `s.speaker IS ? AND position ${side} LIMIT 1`, [speaker, position]);
  const near = [
    ...selectLines(db, 'position IN (?, ?) AND +scene = ?', [position - 1, position + 1, scene]),
    ...own('< ? ORDER BY position DESC'),
    ...own('> ? ORDER BY position'),
  ];
  return [...new Map(near.map((line) => [line.text, line])).values()];
}

/** @workerTask */
export function wordsTask(
  { folder, takes }: { folder: string; takes: string[] },
  job: JobContext,
): Promise<Change[]> {
  return withProject(folder, async ({ db, language }) => {
    // Loaded here, because the synthesiser is large and most commands never need it.
    const { wrongLine } = await import('../split/wrong-line.ts');
    const changes: Change[] = [];
    for (const [done, id] of takes.entries()) {
      job.progress(done, takes.length, 'Listening for wrong lines');
      const { line: lineId, text, edit, flags } = takeById(db, id);
      const line = lineById(db, lineId);
      if (!line || flags.includes('silent')) continue;
      const { samples, sampleRate } = decodeWav(await readAudio(folder, audioOfTake(db, id).hash));
      const kept = samples.subarray(edit.keep.start * sampleRate, edit.keep.end * sampleRate);
      const better = await wrongLine(
        { sampleRate, samples: kept },
        text,
        neighboursOf(db, line),
        language.tag,
      );
      if (better)
        changes.push(
          ...changesTo('take', id, { soundsLike: { line: better.id, insteadOf: text } }),
        );
    }
    return changes;
  });
}

/**
 * Marks the takes that fit a neighbouring line clearly better than their own, and returns them.
 * The finding is kept as a decision, because it is costly to make again.
 */
export async function checkWords(
  project: Project,
  takes: string[],
  job = jobContext(),
): Promise<string[]> {
  const shares = Map.groupBy(takes, (_, index) =>
    Math.floor((index * availableParallelism()) / takes.length),
  );
  const found = await Promise.all(
    Array.from(shares.values(), (share) =>
      inWorker(import.meta.url, wordsTask, { folder: project.folder, takes: share }, job),
    ),
  );
  const changes = found.flat();
  // The project may have been closed meanwhile, and its takes are safe without this.
  if (changes.length > 0 && project.db.open)
    await project.write((db) => decide(db, 'Cuebooth', changes));
  return changes.map(({ subject }) => subject);
}
