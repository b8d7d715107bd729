import { ROW_END } from '../../../../text/rows.ts';
import { isAboutStatus, MOMENTS } from '../moments.ts';
import { folderOf, nameOf } from '../paths.ts';
import type { BarkRule } from '../rule.ts';

/** A line that was passed over only for what came before it, which an edit may have removed. */
const MEANINGFUL = /^\s*(>|When|Priority:|Status:|VoicePath:)|\[Condition\].*\[\/Condition\]/s;

function comment(line: string): string {
  return `// ${line}`.trimEnd();
}

/** The game takes one folder for all the names of a block, so each folder needs its own block. */
function voicePaths(paths: string[]): string[] {
  return [...new Set(paths.map(folderOf))].map((folder) => {
    const names = paths.filter((path) => folderOf(path) === folder).map(nameOf);
    return `VoicePath:${folder}${names.join(', ')}`;
  });
}

function blocksOf(rule: BarkRule): string[][] {
  const { moment, speakers, status, priority, notes } = rule;
  if (moment === null) return [];
  const condition = rule.condition.split(ROW_END).join(' ').trim();
  const ignored = rule.ignored.flatMap((line) => line.split(ROW_END));
  return voicePaths(rule.paths).map((voicePath, index) =>
    [
      index === 0 && notes !== '' ? notes.split(ROW_END).map(comment) : [],
      `>${MOMENTS[moment].trigger} ${speakers.join(' ')}`,
      // Memoria drops a block that names this moment, and gives it to one that names none.
      moment === 'CommandPerform' ? [] : `When${moment}`,
      isAboutStatus(moment) ? `Status:${status ?? ''}` : [],
      voicePath,
      priority === 0 ? [] : `Priority:${priority}`,
      condition === '' ? [] : `[Condition] ${condition} [/Condition]`,
      index === 0 ? ignored.map((line) => (MEANINGFUL.test(line) ? comment(line) : line)) : [],
    ].flat(),
  );
}

/** The text of `BattleVoiceEffects.txt`, for rules that have no errors. */
export function writeRules(rules: BarkRule[]): string {
  return rules
    .flatMap(blocksOf)
    .map((block) => `${block.join('\r\n')}\r\n`)
    .join('\r\n');
}
