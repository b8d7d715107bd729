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
  const ignored = body.ignored.filter((line) => own.includes(line));
  const borrowed = extra.filter((line) => line.code !== '' && !body.ignored.includes(line));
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
  const notes = lines.flatMap((line) =>
    lead.includes(line) && line.code !== '' ? line.raw.trim() : (line.comment ?? []),
  );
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
      .map(({ raw }) => raw)
      .join('\n')
      .replace(/^\s*\n|\n\s*$/g, ''),
  };
  const remarks = [
    ...skipped.map((word) => `The game skips the unknown speaker "${word}".`),
    ...ignored.map(({ code }) => `The game passes over "${code}".`),
    ...borrowed.map(({ code }) => `It takes "${code}" from the indented block below it.`),
    ...listRemarks(
      own.filter((line) => !ignored.includes(line)),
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
export function readRules(text: string): ReadRule[] {
  const blocks = blocksIn(text);
  return blocks.map((block, index) => {
    const extra: FileLine[] = [];
    for (let next = index + 1; !block.swallowed && blocks[next]?.swallowed; next += 1) {
      extra.push(...(blocks[next]?.body ?? []));
    }
    return readBlock(block, extra, index);
  });
}
