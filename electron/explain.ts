import { messageOf, Refusal } from '../shared/refusal.ts';

/** What to tell the user about an error. A bug is also logged whole, for a report. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return `Cuebooth hit a bug: ${messageOf(error)}. Saved takes are not affected.`;
}
