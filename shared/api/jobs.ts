export interface JobProgress {
  done: number;
  total: number;
  label: string;
}

export type JobState<Result = unknown> = { id: string; title: string } & (
  | { state: 'running'; progress: JobProgress | null }
  | { state: 'done'; result: Result }
  | { state: 'failed'; message: string }
  | { state: 'cancelled' }
);

/** The answer to a call that starts a job. Events then tell how it goes. */
export interface JobTicket<Result> {
  job: string;
  /** Never present: it carries the result's type to the page. */
  result?: Result;
}
