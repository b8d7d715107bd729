import { fold } from '../../../shared/text/fold.ts';

/** In the order of a sheet. `aliases` are headings that people give the same column. */
export const COLUMNS = {
  id: { heading: 'ID', aliases: ['line id', 'key', 'line key', 'identifier'] },
  fileName: { heading: 'File name', aliases: ['file', 'file name to use', 'audio file'] },
  speaker: { heading: 'Speaker', aliases: ['character', 'role', 'character name', 'speaker name'] },
  actor: {
    heading: 'Actor',
    aliases: ['voice actor', 'va', 'cast', 'casting', 'played by', 'actor name', 'performer'],
  },
  context: { heading: 'Context', aliases: [] },
  text: { heading: 'Text', aliases: ['dialogue', 'dialog', 'line text'] },
  hints: { heading: 'Hints', aliases: [] },
  direction: {
    heading: 'Direction',
    aliases: ['note', 'line note', 'line direction', 'direction note', "director's note"],
  },
  sceneDirection: { heading: 'Scene direction', aliases: ['scene note'] },
  status: { heading: 'Status', aliases: [] },
  verdict: { heading: 'Verdict', aliases: ['review', 'approval', 'approved', 'decision'] },
  retakeNote: { heading: 'Retake note', aliases: ['retake reason', 'feedback', 'review note'] },
  code: { heading: 'Sheet code', aliases: [] },
} as const;

export type Column = keyof typeof COLUMNS;
export const COLUMN_ORDER = Object.keys(COLUMNS) as Column[];
export type SheetRow = Record<Column, string>;

/** The columns that an import takes back. */
export const EDITABLE = [
  'speaker',
  'actor',
  'direction',
  'sceneDirection',
  'verdict',
  'retakeNote',
] as const;
export type Editable = (typeof EDITABLE)[number];

export function isEditable(column: Column): column is Editable {
  return (EDITABLE as readonly Column[]).includes(column);
}

/** Letter case, punctuation, a plural and a remark in brackets make no difference. */
function headingKey(heading: string): string {
  return fold(heading)
    .replace(/\([^()]*\)|'s\b|[^\p{L}\p{N}]/gu, '')
    .replace(/s$/, '');
}

const BY_HEADING = new Map(
  COLUMN_ORDER.flatMap((column) =>
    [COLUMNS[column].heading, ...COLUMNS[column].aliases].map(
      (heading, rank) => [headingKey(heading), { column, exact: rank === 0 }] as const,
    ),
  ),
);

export function columnHeaded(heading: string): { column: Column; exact: boolean } | undefined {
  return heading.length > 100 ? undefined : BY_HEADING.get(headingKey(heading));
}

/** Counting from 0. */
export function columnLetter(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetter(Math.floor(index / 26) - 1) + last;
}
