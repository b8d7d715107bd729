import type { PartyNames } from '../party.ts';
import { conditionInWords } from './condition/presets.ts';
import { MOMENTS } from './moments.ts';
import type { BarkRule } from './rule.ts';
import { speakerName } from './speakers.ts';
import { statusName } from './statuses.ts';

export function speakerOfRule({ speakers: [first] }: BarkRule, party: PartyNames): string | null {
  return first === undefined ? null : speakerName(first, party);
}

const PLAINER = new Map([
  ['Added Death', 'is knocked out'],
  ['Removed Death', 'is revived'],
  ['Added LowHP', 'runs low on HP'],
  ['Added Trance', 'enters Trance'],
]);

/** Follows the speaker's name: "gains Poison". */
export function eventOf({ moment, status }: BarkRule): string {
  if (moment === null) return 'speaks at an unknown moment';
  const { words } = MOMENTS[moment];
  if (status === null) return words;
  return PLAINER.get(`${moment} ${status}`) ?? words.replace('a status', statusName(status));
}

/** What else must be so: "with Vivi there", "one time in three". */
export function provisosOf({ speakers, condition }: BarkRule, party: PartyNames): string[] {
  const others = speakers.slice(1).map((speaker) => speakerName(speaker, party));
  const company = others.length > 0 ? [`with ${others.join(' and ')} there`] : [];
  return [...company, ...conditionInWords(condition)];
}

/** "When Steiner takes damage, with Vivi there" */
export function describeRule(rule: BarkRule, party: PartyNames): string {
  const event = `When ${speakerOfRule(rule, party) ?? 'someone'} ${eventOf(rule)}`;
  return [event, ...provisosOf(rule, party)].join(', ');
}
