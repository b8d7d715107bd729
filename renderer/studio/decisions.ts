import type { Change } from '../../shared/script/decision.ts';
import { call, type CallName, type Input, type Output } from '../api/client.ts';
import { refresh } from '../api/queries.ts';
import { attempt, dismiss, show, type Toast } from '../ui/toasts.ts';

const MAX_STEPS = 500;

/** The calls that answer with the changes that undo them. */
type Deciding = { [Name in CallName]: Output<Name> extends Change[] ? Name : never }[CallName];

interface Step {
  /** Completes "Undid …". */
  what: string;
  changes: Change[];
}

const done: Step[] = [];
const undone: Step[] = [];
let lastTurn: Promise<unknown> = Promise.resolve();
let undoOffer: Toast | undefined;

/** Its button undoes the latest step, so it must go when that is no longer the one it names. */
function withdrawOffer(): void {
  if (undoOffer) dismiss(undoOffer);
}

/** Decisions run in the order of their keys, so an undo never overtakes what it undoes. */
function inTurn(work: () => Promise<void>): Promise<unknown> {
  lastTurn = lastTurn.then(() => attempt(work()));
  return lastTurn.then(refresh);
}

/** Makes a decision that can be undone. `announce` is for those whose effect may be out of sight. */
export function decide<Name extends Deciding>(
  what: string,
  name: Name,
  input: Input<Name>,
  announce?: string,
): Promise<unknown> {
  return inTurn(async () => {
    const changes = (await call(name, input)) as Change[];
    if (changes.length === 0) return;
    if (done.push({ what, changes }) > MAX_STEPS) done.shift();
    undone.length = 0;
    withdrawOffer();
    if (!announce) return;
    const action = { label: 'Undo', run: () => void undo() };
    undoOffer = { tone: 'done', message: announce, action };
    show(undoOffer);
  });
}

function replay(from: Step[], to: Step[], verb: string, nothing: string): Promise<unknown> {
  return inTurn(async () => {
    const step = from.at(-1);
    if (step) {
      to.push({ ...step, changes: await call('project.apply', { changes: step.changes }) });
      from.pop();
    }
    show({ tone: 'info', message: step ? `${verb} ${step.what}.` : nothing });
  });
}

export function undo(): Promise<unknown> {
  return replay(done, undone, 'Undid', 'There is nothing to undo.');
}

export function redo(): Promise<unknown> {
  return replay(undone, done, 'Redid', 'There is nothing to redo.');
}

export function forgetDecisions(): void {
  withdrawOffer();
  done.length = 0;
  undone.length = 0;
}
