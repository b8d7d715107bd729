/**
 * A failure that the user can act on. Its message names the place, the cause and the way out, and
 * every door shows it as it is, with no stack trace. Any other error is a bug.
 */
export class Refusal extends Error {
  override name = 'Refusal';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
