import type { ModWarning } from '../../shared/games/mod-plan.ts';

/** The message, for a place where it cannot link to its line. */
export function withLine({ line, message }: Pick<ModWarning, 'line' | 'message'>): string {
  return line === null || message.startsWith(`${line} `) ? message : `${line}: ${message}`;
}
