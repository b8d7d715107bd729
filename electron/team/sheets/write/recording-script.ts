import { SHEET_STATUSES, type SheetFilter } from '../../../../shared/api/sheets.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { takeFileName } from '../../../../shared/script/take-file-name.ts';
import { count } from '../../../../shared/text/count.ts';
import { sql, type Db } from '../../../project/database.ts';
import { allLines, type StoredLine } from '../../../script/list-lines.ts';
import { castActor, characterMeant } from '../../casting.ts';
import { markedId } from '../cell-text.ts';
import type { SheetRow } from '../columns.ts';
import { rowCode } from '../row-code.ts';
import { scenePaths, StudioCells, verdictCells } from '../studio-cells.ts';

export interface ScriptRow extends SheetRow {
  scene: string;
}

export interface RecordingScript {
  /** The actor or character that it is for; null for everyone. */
  whose: string | null;
  rows: ScriptRow[];
  /** In a script for everyone, each actor's own. */
  parts(): Map<string, ScriptRow[]>;
  characters: { name: string; description: string; pronunciation: string }[];
}

const STATUS_WORDS: Record<string, string | undefined> = {
  unrecorded: 'Unrecorded',
  recorded: 'Recorded',
  approved: 'Approved',
  retake: 'Retake',
  changed: 'Text changed',
};

function contextOf(line: StoredLine, before: StoredLine | undefined): string {
  if (before?.scene !== line.scene) return '';
  return before.speaker === null ? before.text : `${before.speaker}: ${before.text}`;
}

function rowOf(line: StoredLine, context: string, scene: string, studio: StudioCells): ScriptRow {
  const cells = {
    speaker: line.speaker ?? '',
    actor: studio.character(line.speaker).actor ?? '',
    text: line.text,
    direction: studio.line(line.id).note ?? '',
    sceneDirection: studio.sceneDirection(line.scene),
    status: STATUS_WORDS[line.status] ?? '',
    ...verdictCells(studio.verdict(line, line.take)),
  };
  const standIns = line.placeholders.map(
    ({ start, end, note }) => `${line.text.slice(start, end)}: ${note}`,
  );
  return {
    ...cells,
    id: markedId(line.id),
    fileName: takeFileName(line.id),
    context,
    hints: [...new Set([...line.hints, ...standIns])].join('\n'),
    code: rowCode(line.id, line.take, cells),
    scene,
  };
}

function withHints(row: ScriptRow, hints: string[]): ScriptRow {
  return { ...row, hints: [row.hints, ...hints].filter(Boolean).join('\n') };
}

/** The first of the lines that share a recording stands for all, with the others' direction. */
function listedOnce([first, ...others]: ScriptRow[]): ScriptRow[] {
  if (!first) return [];
  if (others.length === 0) return [first];
  const notes = new Set(others.map(({ direction }) => direction));
  const elsewhere = [...notes].filter((note) => note !== '' && note !== first.direction);
  return [
    withHints(first, [
      `Also plays for ${count(others.length, 'other line')}`,
      ...elsewhere.map((note) => `Direction there: ${note}`),
    ]),
  ];
}

export function recordingScript(db: Db, filter: SheetFilter): RecordingScript {
  const actor = filter.actor === undefined ? null : castActor(db, filter.actor);
  const speaker = filter.speaker === undefined ? null : characterMeant(db, filter.speaker);
  const statuses: readonly string[] = filter.statuses ?? SHEET_STATUSES;
  const [studio, scenes, lines] = [new StudioCells(db), scenePaths(db), allLines(db)];
  const shareKeys = new Map(
    sql<{ id: string; key: string | null }>(
      db,
      'SELECT id, share_key AS key FROM line_states JOIN lines USING (n)',
    )
      .all()
      .map(({ id, key }) => [id, key]),
  );
  const recordings = new Map<string, ScriptRow[]>();
  const everyLine: ScriptRow[] = [];
  for (const [index, line] of lines.entries()) {
    if (!statuses.includes(line.status) || (speaker !== null && line.speaker !== speaker)) continue;
    if (actor !== null && studio.character(line.speaker).actor !== actor) continue;
    const row = rowOf(
      line,
      contextOf(line, lines[index - 1]),
      scenes.get(line.scene) ?? '',
      studio,
    );
    const key = shareKeys.get(line.id) ?? line.id;
    const sharing = recordings.get(key) ?? [];
    everyLine.push(sharing[0] ? withHints(row, [`Same recording as ${sharing[0].id}`]) : row);
    sharing.push(row);
    recordings.set(key, sharing);
  }
  if (everyLine.length === 0) throw new Refusal('No line fits, so no sheet was written.');
  const once = [...recordings.values()].flatMap(listedOnce);
  const whose = actor ?? speaker;
  return {
    whose,
    rows: whose === null ? everyLine : once,
    parts: () =>
      Map.groupBy(whose === null ? once.filter((row) => row.actor) : [], (row) => row.actor),
    characters: [...new Set(once.map((row) => row.speaker))].flatMap((name) => {
      const { description = '', pronunciation = '' } = studio.character(name);
      return description || pronunciation ? [{ name, description, pronunciation }] : [];
    }),
  };
}
