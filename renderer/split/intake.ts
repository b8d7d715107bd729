import { create } from 'zustand';
import { messageOf, Refusal } from '../../shared/refusal.ts';
import { call, PAGE_ID, request } from '../api/client.ts';
import { resultOf } from '../api/jobs.ts';
import { refresh } from '../api/queries.ts';
import { useView } from '../studio/view.ts';
import { fileDrop, type DropHandlers } from '../ui/file-drop.ts';
import { attempt } from '../ui/toasts.ts';

/** A file is sent in pieces, so that neither the page nor the core ever holds more of it. */
const PIECE_BYTES = 2 ** 23;

export type Intake =
  | { step: 'copying'; done: number; cancel: () => void }
  | { step: 'matching'; job?: string }
  | { step: 'failed'; message: string };

/** What this page is doing to each long recording that has no review yet. */
export const useIntake = create<Record<string, Intake | undefined>>(() => ({}));

function setIntake(id: string, intake: Intake | undefined): void {
  useIntake.setState({ [id]: intake });
}

export function isBusy(intake: Intake | undefined): boolean {
  return intake !== undefined && intake.step !== 'failed';
}

export function leaveSplit(id: string): void {
  if (useView.getState().split === id) useView.setState({ split: null });
}

async function match(id: string): Promise<void> {
  setIntake(id, { step: 'matching' });
  const ticket = await call('splits.match', { id });
  setIntake(id, { step: 'matching', job: ticket.job });
  if ((await resultOf(ticket)) === null) leaveSplit(id);
  await refresh();
  setIntake(id, undefined);
}

/** Shows a long recording's review, and first finds its parts if that has not been done. */
export function openSplit(id: string): void {
  if (!isBusy(useIntake.getState()[id])) {
    match(id).catch((error: unknown) =>
      setIntake(id, { step: 'failed', message: messageOf(error) }),
    );
  }
  useView.setState({ split: id, dialog: null });
}

async function copy(id: string, file: File, stopped: AbortController): Promise<void> {
  const cancel = (): void => stopped.abort();
  for (let offset = 0; offset < file.size; offset += PIECE_BYTES) {
    setIntake(id, { step: 'copying', done: offset / file.size, cancel });
    const body = await file
      .slice(offset, offset + PIECE_BYTES)
      .arrayBuffer()
      .catch(() => {
        throw new Refusal(
          `${file.name} could not be read. Check that it is still there, then add it again.`,
        );
      });
    await request(`splits/${id}/sound?offset=${offset}`, { method: 'PUT', body });
    stopped.signal.throwIfAborted();
  }
}

async function splitFile(speaker: string | null, file: File): Promise<void> {
  const id = crypto.randomUUID();
  const source = { kind: 'file', name: file.name, bytes: file.size } as const;
  const stopped = new AbortController();
  await call('splits.start', { id, page: PAGE_ID, speaker, source });
  setIntake(id, { step: 'copying', done: 0, cancel: () => stopped.abort() });
  useView.setState(({ split }) => ({ split: split ?? id, dialog: null }));
  void refresh();
  try {
    await copy(id, file, stopped);
    await match(id);
  } catch (error) {
    // The user still has the file itself, so its copy is of no use.
    leaveSplit(id);
    await call('splits.discard', { id }).catch(() => undefined);
    await refresh();
    setIntake(id, undefined);
    if (!stopped.signal.aborted) throw error;
  }
}

/** The first file is shown, and the others wait their turn. */
export async function splitFiles(speaker: string | null, files: File[]): Promise<void> {
  for (const file of files) await attempt(splitFile(speaker, file));
}

/** Spread these on an element, so that a file dropped on it is split into the lines of `speaker`. */
export function splitTarget(speaker: string | null): DropHandlers {
  return fileDrop('Drop one long recording here.', (files) => void splitFiles(speaker, files));
}
