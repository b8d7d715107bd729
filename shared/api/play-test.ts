import { z } from 'zod';
import type { Addition, Finding, Miss } from '../games/log.ts';
import { lineId } from '../script/decision.ts';
import type { SpokenText } from '../script/spoken-text.ts';
import type { Status } from '../script/status.ts';
import { count } from '../text/count.ts';

export const addition = z.object({
  items: z.array(z.object({ type: z.string(), key: z.string().max(1800), value: z.unknown() })),
  separate: z.array(lineId),
});

export interface MissingLine extends Omit<Miss, 'whyAbsent'>, SpokenText {
  /** Null if the script has no such line. */
  status: Status | null;
  /** Why the game was silent, unless the line is simply not recorded. */
  reason: string | null;
}

export interface PlayTestReport {
  findings: Finding[];
  /** Newest first. */
  lines: MissingLine[];
}

/** The log that this machine follows for a project. */
export interface FollowedLog {
  file: string;
  /** Changes whenever the file does. Null while there is no such file. */
  version: string | null;
}

/** False for a line that is meant to be silent. */
export function wantsVoice({ status }: MissingLine): boolean {
  return status !== 'skipped' && status !== 'unvoiceable';
}

/** The lines that the script lacks, and the variants that are advised, or `all` of them. */
export function lessonsIn(lines: readonly MissingLine[], all: boolean): Addition[] {
  return lines
    .filter(wantsVoice)
    .flatMap(({ addition, variants }) => [
      ...(addition ? [addition] : []),
      ...variants.filter(({ advised }) => advised || all).map((offer) => offer.addition),
    ]);
}

export function describeLessons(lessons: readonly Addition[]): string {
  return count(lessons.length, 'new line');
}
