import { messageOf, Refusal } from '../shared/refusal.ts';
import { databaseRefusal } from './project/database.ts';

/** What to tell the user about an error. A bug is also logged whole, for a report. */
export function explain(error: unknown): string {
  const refusal = databaseRefusal(error, "The project's database");
  if (refusal instanceof Refusal) return refusal.message;
  console.error(error);
  return `Cuebooth hit a bug: ${messageOf(error)}. Saved takes are not affected.`;
}
