import { Refusal } from '../refusal.ts';

/** For what counts as missing if it cannot be read. A bug is still thrown. */
export function unlessRefused<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
