import { rowsOf } from '../../../../text/rows.ts';
import { allowance, checkLimit } from '../../../allowance.ts';
import { limits } from '../../limits.ts';
import { DEFAULT_MOMENTS, MOMENT_NAMES, MOMENTS, type Moment } from '../moments.ts';
import { pathFault, safePath } from '../paths.ts';
import type { BarkRule } from '../rule.ts';
import { BATTLE_STATUSES } from '../statuses.ts';
import { blocksIn, headerWords, type Block, type FileLine } from './blocks.ts';
import { readBody } from './body.ts';
import { pathsFrom, speakerFrom } from './values.ts';

export interface ReadRule {
  rule: BarkRule;
  /** The line of its header. */
  line: number;
  /** Where the game reads it otherwise than its author will have meant, as sentences. */
  remarks: string[];
}

function momentOf(trigger: string, number: number): Moment | null {
  const moment = number === 0 ? DEFAULT_MOMENTS.get(trigger) : MOMENT_NAMES[number - 1];
  return moment && MOMENTS[moment].trigger === trigger ? moment : null;
}

function listRemarks(lines: FileLine[], speakers: string[]): string[] {
  const values = lines.map(({ code }) => code).filter((code) => /^(When|Status:)/.test(code));
  return [...speakers, ...values]
    .filter((text) => text.includes(','))
    .map((list) => `The game reads the list "${list}" as one value. Check which it took.`);
}

/** `extra` is the bodies of the blocks that this one swallows. */
function readBlock(block: Block, extra: FileLine[], order: number): ReadRule {
  const { lead, header, body: own, swallowed } = block;
  const { trigger, speakers: words } = headerWords(header);
  const body = readBody([...own, ...extra]);
  const passedOver = new Set(body.ignored);
  const ignored = own.filter((line) => passedOver.has(line));
  const borrowed = extra.filter((line) => line.code !== '' && !passedOver.has(line));
  const speakers = words.flatMap((word) => speakerFrom(word) ?? []);
  const skipped = speakers.length > 0 ? words.filter((word) => speakerFrom(word) === null) : [];
  const { paths, slip } = pathsFrom(body.voicePath);
  const causes = [
    swallowed ? 'its header is indented' : [],
    MOMENT_NAMES[body.moment - 1] === 'CommandPerform' && trigger === 'Act'
      ? 'it rejects "WhenCommandPerform"'
      : [],
    slip ?? [],
  ].flat();
  const lines = [...lead, header, ...own];
  const notes = lines.flatMap((line, at) =>
    at < lead.length && line.code !== '' ? line.raw.trim() : (line.comment ?? []),
  );
  const isWritten = ({ raw }: FileLine): boolean => raw.trim() !== '';
  const rule: BarkRule = {
    order,
    moment: momentOf(trigger, body.moment),
    speakers: speakers.length > 0 ? speakers : words,
    status: BATTLE_STATUSES[body.status ?? -1] ?? null,
    priority: body.priority,
    condition: body.condition ?? '',
    paths: paths.map(safePath),
    notes: [...notes, ...skipped.map((word) => `Unknown speaker: ${word}`)].join('\n'),
    ignored: ignored.map(({ code }) => code),
    held:
      causes.length > 0
        ? `The game would not play this block as it was written: ${causes.join(', and ')}.`
        : null,
    source: lines
      .slice(lines.findIndex(isWritten), lines.findLastIndex(isWritten) + 1)
      .map(({ raw }) => raw)
      .join('\n'),
  };
  const remarks = [
    ...skipped.map((word) => `The game skips the unknown speaker "${word}".`),
    ...ignored.map(({ code }) => `The game passes over "${code}".`),
    ...borrowed.map(({ code }) => `It takes "${code}" from the indented block below it.`),
    ...listRemarks(
      own.filter((line) => !passedOver.has(line)),
      words.filter((word) => speakerFrom(word) !== null),
    ),
    ...paths.flatMap((path) => {
      const fault = pathFault(path);
      return fault ? `The path "${path}" ${fault}, so the bark uses "${safePath(path)}".` : [];
    }),
  ];
  return { rule, line: header.number, remarks };
}

/** Every block of a `BattleVoiceEffects.txt` as the game reads it, and those it drops as well. */
export function readRules(file: string, text: string): ReadRule[] {
  checkLimit(file, text.length, limits.barkCharacters, 'characters in a file of barks');
  for (const row of rowsOf(text)) {
    checkLimit(file, row.length, limits.barkRowLength, 'characters in one row');
  }
  const blocks = blocksIn(text);
  checkLimit(file, blocks.length, limits.barkRules, 'bark rules');
  const spend = allowance(limits.barkAlternatives, 'bark alternatives');
  return blocks.map((block, index) => {
    let end = index + 1;
    while (!block.swallowed && blocks[end]?.swallowed) end += 1;
    const extra = blocks.slice(index + 1, end).flatMap(({ body }) => body);
    const read = readBlock(block, extra, index);
    spend(file, read.rule.paths.length);
    return read;
  });
}
