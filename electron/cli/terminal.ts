import { Refusal } from '../../shared/refusal.ts';
import { jobContext, type JobContext } from '../jobs/job-context.ts';

/** Scripts come from strangers, and control characters in them could steer the terminal. */
function harmless(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printJson(items: unknown[]): void {
  process.stdout.write(`${JSON.stringify(items, null, 2)}\n`);
}

/** Like `printJson`, but in pieces and at the reader's pace, so that a whole script is never held. */
export async function streamJson(items: Iterable<unknown>): Promise<void> {
  const PIECE = 2 ** 16;
  let [text, before] = ['', '[\n'];
  for (const item of items) {
    text += before + JSON.stringify([item], null, 2).slice(2, -2);
    before = ',\n';
    if (text.length < PIECE) continue;
    const failure = await new Promise((written) => process.stdout.write(text, written));
    if (failure) return;
    text = '';
  }
  process.stdout.write(before === ',\n' ? `${text}\n]\n` : '[]\n');
}

/** Pads all columns but the last. */
export function printTable(rows: string[][]): void {
  const MAX_WIDTH = 48;
  const ROWS_AT_ONCE = 1000;
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.min(
      MAX_WIDTH,
      rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    ),
  );
  const padded = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    print(
      rows
        .slice(first, first + ROWS_AT_ONCE)
        .map(padded)
        .join('\n'),
    );
  }
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** A warning or an error, on standard error. */
export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${harmless(text)}\n`);
}

/** Runs long work with progress on standard error. Ctrl+C cancels it cleanly. */
export async function asJob<Result>(work: (job: JobContext) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const { isTTY, columns } = process.stderr;
  const interval = isTTY ? 100 : 5000;
  let shownAt = Date.now();
  const job = jobContext(controller.signal, (done, total, label) => {
    if (Date.now() - shownAt < interval) return;
    shownAt = Date.now();
    const text = harmless(total > 0 ? `${Math.floor((100 * done) / total)}% ${label}` : label);
    clearProgress();
    process.stderr.write(isTTY ? text.slice(0, (columns || 80) - 1) : `${text}\n`);
  });
  // Not `once`: one Ctrl+C arrives from the terminal, and again from npm or the launcher.
  process.on('SIGINT', cancel).on('SIGTERM', cancel);
  try {
    return await work(job);
  } catch (error) {
    throw controller.signal.aborted ? new Refusal('Cancelled.') : error;
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel);
    clearProgress();
  }
}
