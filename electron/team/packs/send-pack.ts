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
import { castActor, meantName } from '../casting.ts';
import { noteExchange, ORIGINAL, type Exchange } from './exchanged.ts';
import { assignmentOf, returnOf, wholeProject } from './gather.ts';
import { PACK_FORMAT, type Label } from './pack-format.ts';
import { isPack } from './read-pack.ts';
import { writePack } from './write-pack.ts';

interface Order extends PackOptions {
  file: string;
  from: string;
}

type Content = Pick<SentPack, 'kind' | 'actor' | 'lines'> & { facts: Facts; peer: string | null };

function contentOf(db: Db, options: PackOptions): Content {
  const copy = copyOf(db);
  if (options.actor !== undefined && copy.actor === null) {
    const actor = castActor(db, options.actor);
    const { ownLines, ...facts } = assignmentOf(db, actor, options);
    return { kind: 'assignment', actor, peer: actor, facts, lines: ownLines };
  }
  if (copy.actor !== null && !meantName([copy.actor], options.actor ?? copy.actor)) {
    throw new Refusal(`This is ${copy.actor}'s copy, so it can only send their takes back.`);
  }
  const facts = copy.opened === null ? wholeProject(db) : returnOf(db, copy.opened, options);
  const lines = facts.lines.filter(({ gone }) => !gone).length;
  return copy.opened === null
    ? { kind: 'project', actor: null, peer: null, facts, lines }
    : { kind: 'return', actor: copy.actor, peer: ORIGINAL, facts, lines };
}

/** @workerTask */
export function sendTask(
  { folder, file, from, ...options }: Order & { folder: string },
  job: JobContext,
): Promise<{ sent: SentPack; peer: string | null; exchange: Exchange }> {
  return withProject(folder, async (project) => {
    const { db, game, language } = project;
    const { facts, peer, ...content } = db.transaction(contentOf)(db, options);
    if (existsSync(file)) {
      if (!(await isPack(file)))
        throw new Refusal(`${file} exists and is not a pack. Choose another name.`);
      // Its takes count as sent, so the pack that replaces it must have them too.
      if (content.kind === 'return' && !options.everything) {
        return sendTask({ folder, file, from, ...options, everything: true }, job);
      }
    }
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
    return {
      sent: { ...content, file, bytes, takes: takes.length, decisions: decisions.length },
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
