import type { DeliveredFile } from '../../../shared/api/deliveries.ts';
import { standingOf } from '../../decisions/standing.ts';
import type { Db } from '../../project/database.ts';
import type { Project } from '../../project/project.ts';
import { lineById } from '../../script/list-lines.ts';
import {
  commitTakes,
  recordingOf,
  type Arrival,
  type Placement,
} from '../../takes/commit-takes.ts';
import type { FileSound } from '../../takes/store-files.ts';

export interface Delivered {
  sound: FileSound;
  report: DeliveredFile;
}

interface Signature {
  author: string;
  /** Without one, whoever is cast as each line's speaker. */
  actor: string | undefined;
  approve: boolean;
}

/**
 * A file that the project has is left as people left it. If it is the later take and still picked,
 * it stays so, and can be approved as long as nobody has judged it.
 */
function arrivalsOf(db: Db, files: Delivered[], signature: Signature): Arrival<Placement>[] {
  const { author, approve } = signature;
  const settled = new Set<string>();
  const arrivals: Arrival<Placement>[] = [];
  for (const { sound, report } of files.toReversed()) {
    if (!report.line || !('analysis' in sound)) continue;
    const { id: line, speaker } = report.line;
    const recording = recordingOf(db, line);
    const spare = settled.has(recording);
    const now = report.take === null ? undefined : lineById(db, line);
    const isPicked = now?.take === report.take;
    const awaitsApproval = approve && isPicked && now.status === 'recorded';
    if (isPicked && now.status !== 'retake' && now.status !== 'changed') settled.add(recording);
    if (report.outcome !== 'new' && !awaitsApproval) continue;
    const cast = speaker === null ? undefined : standingOf(db, 'character', speaker).actor;
    arrivals.push({
      placement: { file: report.file, line, approve: approve && !spare, spare },
      audio: sound,
      actor: signature.actor ?? cast ?? author,
    });
  }
  return arrivals.reverse();
}

/**
 * Adds the new files, and brings each report up to date with what became of its file. All the files
 * of a recording must come in one call.
 */
export async function storeDelivery(
  project: Project,
  files: Delivered[],
  signature: Signature,
): Promise<void> {
  const arrivals = arrivalsOf(project.db, files, signature);
  const { added, failed } = await commitTakes(project, arrivals, { author: signature.author });
  const reports = new Map(files.map(({ report }) => [report.file, report]));
  const amend = (file: string, news: Partial<DeliveredFile>): unknown =>
    Object.assign(reports.get(file) ?? {}, news);
  for (const { file, id, duplicate } of added) {
    amend(file, { outcome: duplicate ? 'known' : 'new', take: id });
  }
  for (const { file, message } of failed) {
    amend(file, { outcome: 'bad', line: null, problem: `${file} was not added. ${message}` });
  }
}
