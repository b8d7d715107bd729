import type { DeliveredFile, DeliveredLine } from '../../../shared/api/deliveries.ts';
import { standingOf } from '../../decisions/standing.ts';
import type { Placement } from '../../takes/commit-takes.ts';
import { jobContext, type JobContext } from '../../jobs/job-context.ts';
import type { Db } from '../../project/database.ts';
import type { Project } from '../../project/project.ts';
import { lineById } from '../../script/list-lines.ts';
import { addMany } from '../../takes/add-many.ts';
import { actorNames, meantName } from '../casting.ts';
import { recordingOf } from './place-files.ts';

export interface Arrival {
  source: string;
  report: DeliveredFile;
}

interface Signature {
  author: string;
  actor?: string | undefined;
  approve: boolean;
}

/** `at` is its place among the arrivals. */
type Placed = Placement & { at: number; speaker: DeliveredLine['speaker'] };

/**
 * A file that the project has is left as people left it. If it is the later take and still picked,
 * it stays so, and can be approved as long as nobody has judged it.
 */
function placementsOf(db: Db, arrivals: Arrival[], approve: boolean): Placed[] {
  const settled = new Set<string>();
  const placements: Placed[] = [];
  for (const [at, { source: file, report }] of [...arrivals.entries()].reverse()) {
    if (!report.line) continue;
    const { id: line, speaker } = report.line;
    const recording = recordingOf(db, line);
    const spare = settled.has(recording);
    const now = report.take === null ? undefined : lineById(db, line);
    const isPicked = now?.take === report.take;
    const awaitsApproval = approve && isPicked && now.status === 'recorded';
    if (isPicked && now.status !== 'retake' && now.status !== 'changed') settled.add(recording);
    if (report.outcome === 'new' || awaitsApproval) {
      placements.push({ file, line, approve: approve && !spare, spare, at, speaker });
    }
  }
  return placements.reverse();
}

/** Adds the new files, and brings each report up to date with what became of its file. */
export async function storeDelivery(
  project: Project,
  arrivals: Arrival[],
  { author, actor: typed, approve }: Signature,
  job: JobContext,
): Promise<void> {
  const { db } = project;
  const given = typed?.trim() ? (meantName(actorNames(db), typed) ?? typed.trim()) : undefined;
  const actorOf = ({ speaker }: Placed): string =>
    given ?? (speaker === null ? undefined : standingOf(db, 'character', speaker).actor) ?? author;
  const all = placementsOf(db, arrivals, approve);
  const amend = (at: number, news: (file: string) => Partial<DeliveredFile>): void => {
    const report = arrivals[at]?.report;
    if (report) Object.assign(report, news(report.file));
  };
  let before = 0;
  for (const [actor, placements] of Map.groupBy(all, actorOf)) {
    const part = jobContext(job.signal, (done, _, label) =>
      job.progress(before + done, all.length, label),
    );
    const { added, failed } = await addMany(project, { placements, actor, author }, part);
    for (const { at, id, duplicate } of added) {
      amend(at, () => ({ outcome: duplicate ? 'known' : 'new', take: id }));
    }
    for (const { at, file, message } of failed) {
      amend(at, (shown) => ({
        outcome: 'bad',
        line: null,
        problem: message.replaceAll(file, () => shown),
      }));
    }
    before += placements.length;
  }
}
