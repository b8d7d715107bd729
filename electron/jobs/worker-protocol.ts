export interface TaskRequest {
  moduleUrl: string;
  name: string;
  input: unknown;
  /** Becomes 1 on cancel. Shared memory, because a busy thread reads no messages. */
  cancelled: Int32Array;
}

export type TaskReply =
  | { type: 'progress'; done: number; total: number; label: string }
  | { type: 'result'; value: unknown }
  | { type: 'refusal'; message: string }
  | { type: 'error'; error: Error; code: unknown };
