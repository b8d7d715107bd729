/** What long work gets from whoever runs it: a way to report, and a way to be stopped. */
export interface JobContext {
  signal: AbortSignal;
  /** Throws once the job is cancelled, so that reporting is also the place where work stops. */
  progress(done: number, total: number, label: string): void;
}

export function jobContext(
  signal: AbortSignal = new AbortController().signal,
  report?: JobContext['progress'],
): JobContext {
  return {
    signal,
    progress(done, total, label) {
      signal.throwIfAborted();
      report?.(done, total, label);
    },
  };
}
