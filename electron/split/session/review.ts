import { becomesTake, type Region, type SplitReview } from '../../../shared/api/split-session.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import type { Project } from '../../project/project.ts';
import { acceptParts } from '../accept-parts.ts';
import { splitRecording } from '../split-recording.ts';
import { wantedLines } from '../wanted-lines.ts';
import { entriesOf, speakerNow } from './script-entries.ts';
import {
  readLabel,
  readReview,
  removeSplit,
  soundOf,
  summaryOf,
  writePiece,
  type Review,
} from './split-folder.ts';

/** Works on the recording, which a refusal then calls by the name that the user knows. */
async function withSound<Result>(
  { folder }: Project,
  id: string,
  work: (file: string) => Promise<Result>,
): Promise<Result> {
  const label = await readLabel(folder, id);
  const file = soundOf(folder, id, label);
  return work(file).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.message.replaceAll(file, () => label.name));
  });
}

/** Finds the parts and their lines. Corrections that exist already are never replaced. */
export async function matchSplit(project: Project, id: string, job: JobContext): Promise<true> {
  const { db, folder } = project;
  const { stage, name, speaker } = await summaryOf(folder, id);
  if (stage === 'incomplete') {
    throw new Refusal(`${name} was not copied to its end. Discard it, and add the file again.`);
  }
  if (stage !== 'unmatched') return true;
  const { parts, peaks, ...found } = await withSound(project, id, (file) =>
    splitRecording(project, { file, speaker: speakerNow(db, speaker) }, job),
  );
  // Another window may have been quicker, or have discarded it.
  if ((await summaryOf(folder, id)).stage !== 'unmatched') return true;
  const regions = parts.map(({ start, end, line, runnersUp, confident }, index): Region => {
    return { id: index, start, end, line, runnersUp, state: confident ? 'confident' : 'doubtful' };
  });
  await writePiece(folder, id, 'peaks', new Uint8Array(Float32Array.from(peaks).buffer));
  await writePiece(folder, id, 'review.json', { ...found, accepted: false, regions });
  return true;
}

async function savedReview(folder: string, id: string): Promise<Review> {
  const { name } = await readLabel(folder, id);
  const review = await readReview(folder, id);
  if (!review) throw new Refusal(`${name} has not been split yet.`);
  return review;
}

/** A part whose line has left the script since is in doubt again. */
export async function openReview({ db, folder }: Project, id: string): Promise<SplitReview> {
  const summary = await summaryOf(folder, id);
  const review = await savedReview(folder, id);
  const lines = entriesOf(db, [
    ...wantedLines(db, speakerNow(db, summary.speaker)).map((line) => line.id),
    ...review.regions.flatMap(({ line }) => line ?? []),
  ]);
  const known = new Set(lines.map((line) => line.id));
  const regions = review.regions.map((part): Region => {
    const runnersUp = part.runnersUp.filter((line) => known.has(line));
    if (part.line === null || known.has(part.line)) return { ...part, runnersUp };
    const state = part.state === 'discarded' ? part.state : 'doubtful';
    return { ...part, runnersUp, line: null, state };
  });
  return { ...summary, ...review, regions, lines };
}

export async function saveRegions(
  { folder }: Project,
  id: string,
  regions: Region[],
): Promise<void> {
  const review = await savedReview(folder, id);
  await writePiece(folder, id, 'review.json', { ...review, accepted: false, regions });
}

/** The recording goes only after its takes are stored, so a failure or a crash can be repeated. */
export async function acceptSplit(
  project: Project,
  { id, actor, keep }: { id: string; actor: string; keep: boolean },
  job: JobContext,
): Promise<{ added: number; already: number }> {
  const review = await savedReview(project.folder, id);
  const parts = review.regions.filter(becomesTake);
  if (parts.length === 0)
    throw new Refusal('No part is ready to add. Confirm a line for one first.');
  const takes = await withSound(project, id, (file) =>
    acceptParts(project, { file, parts, actor }, job),
  );
  if (keep) await writePiece(project.folder, id, 'review.json', { ...review, accepted: true });
  else await removeSplit(project.folder, id);
  const already = takes.filter(({ duplicate }) => duplicate).length;
  return { added: takes.length - already, already };
}
