import { z } from 'zod';
import { FLAGS } from '../audio/checks/flags.ts';
import type { ImportProblem, ImportQuestion } from '../games/game.ts';
import type { SpokenText } from '../script/spoken-text.ts';
import { STATUSES, type Status, type Tally } from '../script/status.ts';
import { count } from '../text/count.ts';
import { filePath } from './files.ts';
import type { TakeView } from './takes.ts';

/** A line matches when it meets every part that is present. */
export const lineFilter = z.object({
  search: z.string().max(2000).optional(),
  /** Stops a search after this many lines, so that its first letters answer at once. */
  firstMatches: z.int().positive().optional(),
  /** The labels of a node of the script tree. */
  branch: z.array(z.string()).max(10).optional(),
  /** Null asks for the lines that name nobody. */
  speaker: z.string().nullable().optional(),
  statuses: z.array(z.enum(STATUSES)).optional(),
  /** They play the line's speaker, or recorded its picked take. */
  actor: z.string().optional(),
  /** The picked take passed every check, failed any, or failed this one. */
  check: z.enum(['passed', 'failed', ...FLAGS]).optional(),
  /** Only lines that wait for a verdict: a new take, or new words and no retake asked for. */
  waiting: z.boolean().optional(),
  /** Also the optional lines that nobody has included. A search or a status finds them anyway. */
  everything: z.boolean().optional(),
});
export type LineFilter = z.infer<typeof lineFilter>;

export interface LineRow extends SpokenText {
  id: string;
  speaker: string | null;
  status: Status;
  hints: string[];
  /** The take that stands for the line. */
  take: string | null;
  takeCount: number;
}

export interface LinePage {
  total: number;
  rows: LineRow[];
}

export interface LineDetail extends LineRow {
  source: string;
  scene: string;
  scenePath: string[];
  sceneNote: string;
  /** Of its speaker. */
  description: string;
  pronunciation: string;
  unvoiceable: string | null;
  note: string;
  /** In the shape of the project's game. */
  address: unknown;
  /** How the game finds the line. */
  lookup: Record<string, string | number | boolean | null>;
  separate: boolean;
  /** Decibels. */
  offset: number;
  /** The take that shows how its speaker sounds. */
  reference: string | null;
  /** How many other lines play this line's recording. */
  sharedWith: number;
  /** Once its words have changed: how many lines still have those that its take was read against. */
  stillReadThatWay: number;
  /** Its neighbours in the scene, in reading order. */
  before: LineRow[];
  after: LineRow[];
  /** Oldest first, binned ones included. */
  takes: TakeView[];
}

export interface ScriptOverview {
  scenes: { path: string[]; tally: Tally }[];
  speakers: { name: string | null; tally: Tally }[];
  /** Empty while one person works alone. */
  actors: string[];
  tally: Tally;
  /** Optional lines that nobody has included. */
  hiddenLines: number;
  /** Takes whose line is no longer in the script. */
  strayTakes: number;
}

export const importRequest = z.object({
  paths: z.array(filePath).min(1),
  answers: z.record(z.string(), z.string()).default({}),
});
export type ImportRequest = z.infer<typeof importRequest>;

export interface ImportReport {
  /** Messages or dialogue entries read. */
  entries: number;
  lines: number;
  added: number;
  changed: number;
  gone: number;
  strayTakes: number;
  problems: ImportProblem[];
  questions: ImportQuestion[];
}

export function importSummary({ lines, entries, added, changed, gone }: ImportReport): string {
  const parts = [count(added, 'new', 'new'), count(changed, 'changed', 'changed')];
  return `Imported ${count(lines, 'line')} from ${count(entries, 'message')}: ${parts.join(', ')}, ${count(gone, 'gone', 'gone')}.`;
}
