import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { trimmedTo } from '../../shared/audio/edit.ts';
import { Refusal } from '../../shared/refusal.ts';
import { changesTo, type Change } from '../../shared/script/decision.ts';
import { decide } from '../decisions/decide.ts';
import { nextStamp } from '../decisions/stamp.ts';
import { inWorker } from '../jobs/in-worker.ts';
import type { Db } from '../project/database.ts';
import { withProject } from '../project/open-project.ts';
import type { Project } from '../project/project.ts';
import { lineById } from '../script/list-lines.ts';
import { contendersFor } from '../states/contenders.ts';
import { lineFacts } from '../states/line-facts.ts';
import type { AudioSource } from './decode-files.ts';
import { insertTake, readingOf } from './insert-take.ts';
import { audioOfTake } from './list-takes.ts';
import type { StoredAudio } from './take-audio.ts';
import { verdictChanges } from './take-changes.ts';

/** A file and the line it is for. Of several for one recording, the last is picked. */
export interface Placement extends AudioSource {
  line: string;
  approve: boolean;
  /** The line stops sharing its recording, in the transaction that gives it this take. */
  separate?: boolean;
  /** The take is kept, but does not displace the one that is picked. */
  spare?: boolean;
}

/** A placement whose sound is stored, and who recorded it. */
export interface Arrival<Placed> {
  placement: Placed;
  audio: StoredAudio;
  actor: string;
}

export interface AddedTake {
  id: string;
  /** The line already had this very sound, so no take was made. */
  duplicate: boolean;
}

export type Added<Placed> = Placed & AddedTake & { hash: string };

export interface Terms {
  /** Who signs the decisions. */
  author: string;
  /** The files come from a finished mod, so they are not trimmed or taken for slips. */
  finished?: boolean;
  /**
   * A sound that the line has already comes back from the bin, and can be approved. Otherwise it
   * stays as people have left it, and is approved only if it is picked and nobody has judged it.
   */
  insist?: boolean;
}

export interface Outcome<Placed> {
  added: Added<Placed>[];
  failed: (Placed & { message: string })[];
}

/** Equal for the lines that share their takes. */
export function recordingOf(db: Db, line: string): string {
  return lineFacts(db, line).shareKey ?? line;
}

function commit<Placed extends Placement>(
  db: Db,
  arrivals: Arrival<Placed>[],
  { author, finished = false, insist = false }: Terms,
): Outcome<Placed> {
  const outcome: Outcome<Placed> = { added: [], failed: [] };
  const changes: Change[] = [];
  /** By recording, since lines that share one have one pick. */
  const picks = new Map<string, { line: string; id: string; approve: boolean }>();

  const add = ({ placement, audio, actor }: Arrival<Placed>): AddedTake => {
    const { line, file, approve, separate, spare } = placement;
    if (separate) decide(db, author, changesTo('line', line, { separate }));
    const reading = readingOf(db, line, actor);
    const recording = recordingOf(db, line);
    const picked = picks.get(recording)?.id ?? lineById(db, line)?.take ?? null;
    const same = contendersFor(db, lineFacts(db, line)).find(
      ({ id, text }) =>
        (finished || text === reading.text) && audioOfTake(db, id).hash === audio.hash,
    );
    const id = same?.id ?? randomUUID();
    if (!same) {
      insertTake(db, { ...reading, ...audio, id, fileName: basename(file) });
      const whole = trimmedTo({ start: 0, end: audio.frames / audio.sampleRate });
      if (finished) changes.push(...changesTo('take', id, { edit: whole }));
    } else if (insist) changes.push(...changesTo('take', id, { binned: null }));

    if (spare) {
      if (!same && picked !== null && !picks.has(recording)) {
        picks.set(recording, { line, id: picked, approve: false });
      }
    } else if (!same) {
      if (finished || approve) picks.set(recording, { line, id, approve });
    } else if (approve) {
      const isUntouched = id === picked && same.verdict === null && same.text === reading.text;
      if (insist || isUntouched) picks.set(recording, { line, id, approve });
    }
    return { id, duplicate: same !== undefined };
  };

  for (const arrival of arrivals) {
    const { placement, audio } = arrival;
    try {
      outcome.added.push({ ...placement, ...add(arrival), hash: audio.hash });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcome.failed.push({ ...placement, message: error.message });
    }
  }
  for (const { line, id, approve } of picks.values()) {
    const picking = changesTo('take', id, { picked: nextStamp(db) });
    changes.push(...(approve ? verdictChanges(db, line, id, { kind: 'approved' }) : picking));
  }
  decide(db, author, changes);
  return outcome;
}

/** @workerTask */
export function commitTask<Placed extends Placement>(input: {
  folder: string;
  arrivals: Arrival<Placed>[];
  terms: Terms;
}): Promise<Outcome<Placed>> {
  return withProject(input.folder, (project) =>
    project.write((db) => commit(db, input.arrivals, input.terms)),
  );
}

/** In one transaction, and on another thread: a take can change hundreds of lines that share it. */
export async function commitTakes<Placed extends Placement>(
  project: Project,
  arrivals: Arrival<Placed>[],
  terms: Terms,
): Promise<Outcome<Placed>> {
  if (arrivals.length === 0) return { added: [], failed: [] };
  const input = { folder: project.folder, arrivals, terms };
  return project.exclusively(() => inWorker(import.meta.url, commitTask<Placed>, input));
}
