import { ROW_END } from '../../../../text/rows.ts';
import { speakerFrom } from './values.ts';

export interface FileLine {
  number: number;
  raw: string;
  /** Trimmed, without its comment. */
  code: string;
  comment: string | null;
}

/** Every line of a file belongs to one block. */
export interface Block {
  /** The comments above the header, and for the first block anything at all. */
  lead: FileLine[];
  header: FileLine;
  body: FileLine[];
  /** The game reads its body as more of the block above, because its header is indented. */
  swallowed: boolean;
}

function lineOf(raw: string, index: number): FileLine {
  const [code = '', ...rest] = raw.split('//');
  const comment = rest.length > 0 ? rest.join('//').replace(/^ /, '').trimEnd() : null;
  return { number: index + 1, raw, code: code.trim(), comment };
}

export function headerWords({ code }: FileLine): { trigger: string; speakers: string[] } {
  const words = code.split(/[ \t]+/);
  return {
    trigger: words.findLast((word) => word.startsWith('>'))?.slice(1) ?? '',
    speakers: words.filter((word) => !word.startsWith('>')),
  };
}

/** Takes from a body the comments at its end, which are about the next block. */
function takeLead(body: FileLine[]): FileLine[] {
  const end = body.findLastIndex(({ code }) => code !== '') + 1;
  const gap = body.findIndex(({ raw }, index) => index >= end && raw.trim() === '');
  return body.splice(gap < 0 ? end : gap);
}

export function blocksIn(text: string): Block[] {
  const blocks: Block[] = [];
  let body: FileLine[] = [];
  // While the game is looking for a header, and not reading a body, it accepts an indented one.
  let inBody = false;
  for (const line of text.split(ROW_END).map(lineOf)) {
    if (!line.code.startsWith('>')) {
      body.push(line);
      continue;
    }
    const swallowed: boolean = inBody && !line.raw.startsWith('>');
    inBody = swallowed || headerWords(line).speakers.some((word) => speakerFrom(word) !== null);
    const lead = blocks.length === 0 ? body : takeLead(body);
    body = [];
    blocks.push({ lead, header: line, body, swallowed });
  }
  return blocks;
}
