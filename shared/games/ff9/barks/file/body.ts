import { MOMENT_NAMES } from '../moments.ts';
import { BATTLE_STATUSES } from '../statuses.ts';
import type { FileLine } from './blocks.ts';
import { memberNumber, wholeNumber } from './values.ts';

const WHEN = ['unknown', ...MOMENT_NAMES.map((name) => name.toLowerCase())];

/** What the game takes from the lines under a header. */
export interface Body {
  /** From 1 in `MOMENT_NAMES`; 0 if there is none. */
  moment: number;
  priority: number;
  status: number | null;
  voicePath: string;
  condition: string | null;
  /** The lines that gave none of these. */
  ignored: FileLine[];
}

/** Whether the line set something. The first value that the game can read is the one it keeps. */
function take(body: Body, code: string): boolean {
  const [, keyword, value = ''] = /^(When|Priority:|Status:|VoicePath:)(.*)$/s.exec(code) ?? [];
  switch (keyword) {
    case 'When':
      if (body.moment !== 0) return false;
      body.moment = memberNumber(WHEN, value.toLowerCase()) ?? 0;
      return body.moment !== 0;
    case 'Priority:':
      if (body.priority !== 0) return false;
      body.priority = wholeNumber(value) ?? 0;
      return wholeNumber(value) !== null;
    case 'Status:':
      if (body.status !== null) return false;
      body.status = value.trim() === 'None' ? -1 : memberNumber(BATTLE_STATUSES, value);
      return body.status !== null;
    case 'VoicePath:':
      if (body.voicePath !== '') return false;
      body.voicePath = value;
      return value !== '';
    default:
      if (body.condition !== null) return false;
      body.condition = /\[Condition\](.*?)\[\/Condition\]/s.exec(code)?.[1]?.trim() ?? null;
      return body.condition !== null;
  }
}

export function readBody(lines: FileLine[]): Body {
  const body: Body = {
    moment: 0,
    priority: 0,
    status: null,
    voicePath: '',
    condition: null,
    ignored: [],
  };
  for (const line of lines) {
    if (line.code !== '' && !take(body, line.code)) body.ignored.push(line);
  }
  return body;
}
