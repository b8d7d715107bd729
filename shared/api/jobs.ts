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
