import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PackOptions, SentPack } from '../../../shared/api/packs.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { inWorker } from '../../jobs/in-worker.ts';
import type { JobContext } from '../../jobs/job-context.ts';
import { copyOf } from '../../project/copy.ts';
import type { Db } from '../../project/database.ts';
import { detailsOf } from '../../project/details.ts';
import type { Facts } from '../../project/facts.ts';
import { withProject } from '../../project/open-project.ts';
import type { Project } from '../../project/project.ts';
import { readFacts } from '../../project/read-facts.ts';
import { castActor, meantName } from '../casting.ts';
import { noteExchange, ORIGINAL, type Exchange } from './exchanged.ts';
import { assignmentOf, returnOf, wholeProject } from './gather.ts';
import { PACK_FORMAT, type Label } from './pack-format.ts';
import { withPack } from './read-pack.ts';
import { writePack } from './write-pack.ts';

interface Order extends PackOptions {
  file: string;
  from: string;
}

type Content = Pick<SentPack, 'kind' | 'actor' | 'lines'> & { facts: Facts; peer: string | null };

function contentOf(db: Db, options: PackOptions, replaces: boolean): Content {
  const copy = copyOf(db);
  if (options.actor !== undefined && copy.actor === null) {
    const actor = castActor(db, options.actor);
    const { ownLines, ...facts } = assignmentOf(db, actor, options);
    return { kind: 'assignment', actor, peer: actor, facts, lines: ownLines };
  }
  if (copy.actor !== null && !meantName([copy.actor], options.actor ?? copy.actor)) {
    throw new Refusal(`This is ${copy.actor}'s copy, so it can only send their takes back.`);
  }
  const linesIn = ({ lines }: Facts): number => lines.filter(({ gone }) => !gone).length;
  if (copy.opened === null) {
    const facts = wholeProject(db);
    return { kind: 'project', actor: null, peer: null, facts, lines: linesIn(facts) };
  }
  // The takes in a return count as sent, so the one that replaces it must have them too.
  const facts = returnOf(db, copy.opened, { everything: replaces || options.everything });
  return { kind: 'return', actor: copy.actor, peer: ORIGINAL, facts, lines: linesIn(facts) };
}

/** A pack is replaced only if this project has all that is in it. It may be an actor's only copy. */
async function refuseToLose(db: Db, file: string): Promise<void> {
  const held = await withPack(file, (pack) => Promise.resolve(pack)).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`${file} exists and is not a pack that can be read. Choose another name.`);
  });
  const lacks = (table: 'takes' | 'decisions'): boolean => {
    const ids = held.facts[table].map(({ id }) => id);
    return readFacts(db, table, ids).length < ids.length;
  };
  if (held.label.project.id !== copyOf(db).id) {
    throw new Refusal(`${file} is a pack of another project. Choose another name.`);
  }
  if (lacks('takes') || lacks('decisions')) {
    throw new Refusal(
      `${file} holds work that this project does not have. Merge it first, or choose another name.`,
    );
  }
}

/** @workerTask */
export function sendTask(
  { folder, file, from, ...options }: Order & { folder: string },
  job: JobContext,
): Promise<{ sent: SentPack; peer: string | null; exchange: Exchange }> {
  return withProject(folder, async (project) => {
    const { db, game, language } = project;
    const replaces = existsSync(file);
    if (replaces) await refuseToLose(db, file);
    const { facts, peer, ...content } = db.transaction(contentOf)(db, options, replaces);
    const label: Label = {
      cuebooth: PACK_FORMAT,
      kind: content.kind,
      project: {
        id: copyOf(db).id,
        name: detailsOf(project).name,
        game: game.id,
        language: language.code,
      },
      from,
      actor: content.actor,
    };
    const bytes = await writePack(file, { label, facts, projectFolder: folder }, job);
    const { lines, takes, decisions } = facts;
    const ids = (rows: { id: string }[]): { id: string }[] => rows.map(({ id }) => ({ id }));
    const empty = content.kind === 'return' && lines.length + takes.length + decisions.length === 0;
    return {
      sent: { ...content, file, bytes, takes: takes.length, decisions: decisions.length, empty },
      peer,
      exchange: { lines: ids(lines), takes: ids(takes), decisions: ids(decisions) },
    };
  });
}

export async function sendPack(project: Project, order: Order, job: JobContext): Promise<SentPack> {
  const input = { ...order, file: resolve(order.file), folder: project.folder };
  const { sent, peer, exchange } = await inWorker(import.meta.url, sendTask, input, job);
  if (peer !== null) await project.write((db) => noteExchange(db, peer, exchange, 'sent'));
  return sent;
}
