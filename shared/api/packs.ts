import { z } from 'zod';
import { shortText } from '../script/decision.ts';
import type { Status } from '../script/status.ts';
import { count } from '../text/count.ts';

export const PACK_EXTENSION = '.cuepack';

export function isPackName(path: string): boolean {
  return path.toLowerCase().endsWith(PACK_EXTENSION);
}

/**
 * - `assignment`: one actor's lines, with their surroundings, notes, references and verdicts.
 * - `return`: what is new in a copy that was opened from a pack.
 * - `project`: everything.
 */
export const packKind = z.enum(['assignment', 'return', 'project']);
export type PackKind = z.infer<typeof packKind>;

export const packOptions = z.object({
  /** Whom it is for. With none, an original sends everything and an opened copy what is new. */
  actor: shortText.min(1).optional(),
  /** Also what has been sent before. */
  everything: z.boolean().optional(),
  /** Also the takes of the lines that come just before the actor's. */
  cues: z.boolean().optional(),
});
export type PackOptions = z.infer<typeof packOptions>;

export interface SentPack {
  file: string;
  kind: PackKind;
  actor: string | null;
  /** For an assignment, only the actor's own. */
  lines: number;
  takes: number;
  decisions: number;
  bytes: number;
  /** A return with no take, no decision and no change to the script. */
  empty: boolean;
}

/** What merging a pack does, or would do. */
export interface MergeReport {
  from: string;
  takes: { actor: string; takes: number }[];
  approvals: number;
  retakes: number;
  otherDecisions: number;
  linesAdded: number;
  linesChanged: number;
  linesGone: number;
  /** New takes whose line is no longer in the script. */
  strayTakes: number;
  /** How many lines get another status, and the first of them. */
  statusChanges: number;
  examples: { id: string; text: string; from: Status; to: Status }[];
}

export function sentSummary({ kind, actor, lines, takes, decisions, bytes }: SentPack): string {
  const size = `${Math.max(0.1, bytes / 1e6).toFixed(1)} MB`;
  if (kind === 'return')
    return `${count(takes, 'take')} and ${count(decisions, 'decision')}, ${size}`;
  return `${count(lines, 'line')}${actor === null ? '' : ` for ${actor}`} and ${count(takes, 'take')}, ${size}`;
}

/** One phrase for each kind of change; none if the project already has all of the pack. */
export function mergeSummary(report: MergeReport): string[] {
  const amounts: [number, string, string?][] = [
    ...report.takes.map(({ actor, takes }): [number, string, string] => [
      takes,
      'new take',
      actor && ` by ${actor}`,
    ]),
    [report.strayTakes, 'take', ' for a line that is no longer in the script'],
    [report.approvals, 'approval'],
    [report.retakes, 'retake request'],
    [report.otherDecisions, 'other decision', ', such as notes, picks and edits'],
    [report.linesAdded, 'new line'],
    [report.linesChanged, 'line', ' with changed words'],
    [report.linesGone, 'line', ' removed from the script'],
  ];
  return amounts.flatMap(([amount, noun, rest = '']) =>
    amount > 0 ? [count(amount, noun) + rest] : [],
  );
}
