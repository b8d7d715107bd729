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
import { refreshStates } from '../states/refresh.ts';
import type { AddedTake } from './add-files.ts';
import { insertTakeRow, readingOf } from './insert-take.ts';
import { audioOfTake } from './list-takes.ts';
import type { StoredAudio } from './take-audio.ts';
import { verdictChanges } from './take-changes.ts';
import type { StoredFile } from './store-files.ts';

/** A file and the line it is for. Of several for one recording, the last is picked. */
export interface Placement {
  file: string;
  line: string;
  approve: boolean;
  /** The line stops sharing its recording, in the transaction that gives it this take. */
  separate?: boolean;
  /** The take is kept, but does not displace the one that is picked. */
  spare?: boolean;
}

export type Added<Placed> = Placed & AddedTake & { hash: string };

export interface Terms {
  /** Who recorded the files, and who signs the decisions. */
  actor: string;
  author: string;
  /**
   * The files come from a finished mod. They are not trimmed or taken for slips, and one that was
   * added before stays as people have left it, be that binned or sent back.
   */
  finished?: boolean;
}

export interface Outcome<Placed> {
  added: Added<Placed>[];
  failed: (Placed & { message: string })[];
}

export type Batch<Placed> = [Placed, StoredFile | undefined][];

function commit<Placed extends Placement>(
  db: Db,
  batch: Batch<Placed>,
  { actor, author, finished = false }: Terms,
): Outcome<Placed> {
  const outcome: Outcome<Placed> = { added: [], failed: [] };
  const changes: Change[] = [];
  /** By recording, since lines that share one have one pick. */
  const picks = new Map<string | number, { line: string; id: string; approve: boolean }>();

  const add = (placement: Placed, audio: StoredAudio): AddedTake => {
    const { line, file, approve, separate, spare } = placement;
    if (separate) decide(db, author, changesTo('line', line, { separate }));
    const reading = readingOf(db, line, actor);
    const facts = lineFacts(db, line);
    const recording = facts.shareKey ?? facts.n;
    const picked = picks.get(recording)?.id ?? lineById(db, line)?.take ?? null;
    const same = contendersFor(db, facts).find(
      ({ id, text }) =>
        (finished || text === reading.text) && audioOfTake(db, id).hash === audio.hash,
    );
    const id = same?.id ?? randomUUID();
    if (!same) {
      const made = { createdAt: new Date().toISOString(), stamp: nextStamp(db) };
      insertTakeRow(db, { ...reading, ...audio, ...made, id, fileName: basename(file) });
      refreshStates(db, { takes: [id] });
      const whole = trimmedTo({ start: 0, end: audio.frames / audio.sampleRate });
      if (finished) changes.push(...changesTo('take', id, { edit: whole }));
    } else if (!finished) changes.push(...changesTo('take', id, { binned: null }));

    if (spare) {
      if (!same && picked !== null && !picks.has(recording)) {
        picks.set(recording, { line, id: picked, approve: false });
      }
    } else if (!same) {
      if (finished || approve) picks.set(recording, { line, id, approve });
    } else if (approve) {
      const isUntouched = id === picked && same.verdict === null && same.text === reading.text;
      if (!finished || isUntouched) picks.set(recording, { line, id, approve });
    }
    return { id, duplicate: same !== undefined };
  };

  for (const [placement, stored] of batch) {
    try {
      if (!stored || 'failure' in stored) throw new Refusal(stored?.failure);
      outcome.added.push({ ...placement, ...add(placement, stored), hash: stored.hash });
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
  batch: Batch<Placed>;
  terms: Terms;
}): Promise<Outcome<Placed>> {
  return withProject(input.folder, (project) =>
    project.write((db) => commit(db, input.batch, input.terms)),
  );
}

/** In one transaction, and on another thread: a take can change hundreds of lines that share it. */
export function commitTakes<Placed extends Placement>(
  project: Project,
  batch: Batch<Placed>,
  terms: Terms,
): Promise<Outcome<Placed>> {
  const input = { folder: project.folder, batch, terms };
  return project.exclusively(() => inWorker(import.meta.url, commitTask<Placed>, input));
}
