import { opensWithNames } from '../battle-names.ts';
import { GENERAL_COUNT } from '../general.ts';
import type { Reading } from '../reading.ts';
import type { NameCounts } from '../text-block.ts';
import type { Entry, Section } from './sections.ts';

/** Every zone holds the same 32 messages about items and money, besides its own. */
const SHORTEST_ZONE = 32;

/** Zones begin with three name tables or none, apart from these. */
const OPENING_TABLES = new Map([
  [68, 1],
  [71, 4],
  [134, 4],
  [358, 1],
]);

/** The zones whose messages are not the same in all languages, where `universal` is not the ID. */
const UNEVEN_ZONES = new Set([
  2, 4, 8, 22, 23, 38, 40, 44, 47, 50, 51, 52, 53, 63, 68, 70, 71, 74, 77, 90, 121, 134, 186, 187,
  276, 290, 358, 359, 360, 361, 484, 485, 525, 595, 738, 741, 944, 945, 946,
]);

function entriesOf({ entries }: Section, keyword: string): Entry[] {
  return entries.filter((entry) => entry.keyword === keyword);
}

function runsFrom(first: number, entries: readonly Entry[]): boolean {
  return entries.every(({ number }, position) => number === first + position);
}

function anyText({ texts }: Entry): string {
  return [...texts.values()][0] ?? '';
}

export function hasUnmappableIds(section: Section): boolean {
  const isUneven = section.filetype !== 'TEXT' || UNEVEN_ZONES.has(section.fileid);
  return isUneven && entriesOf(section, 'universal').length > 0;
}

/** A section that counted from 0 and lost its first message would be one name table short. */
function isWholeFromOne(section: Section): boolean {
  const entries = entriesOf(section, 'newtext');
  if (!runsFrom(1, entries)) return false;
  if (section.filetype !== 'TEXT') return entries.length === GENERAL_COUNT;
  const tables = entries.findIndex((entry) => !/\[TBLE=|\{Table /.test(anyText(entry)));
  const lostOne = tables === (OPENING_TABLES.get(section.fileid) ?? 3) - 1;
  return entries.length >= SHORTEST_ZONE && !lostOne;
}

/** What `newtext` counts from, which depends on the writer. Null until the user has said. */
export function newtextBase(
  reading: Reading,
  file: string,
  sections: readonly Section[],
): number | null {
  const numbered = sections.filter((section) => entriesOf(section, 'newtext').length > 0);
  const entries = numbered.flatMap((section) => entriesOf(section, 'newtext'));
  const first = entries[0]?.number;
  if (first === undefined || entries.some(({ number }) => number === 0)) return 0;
  if (numbered.every(isWholeFromOne)) return 1;
  const answer = reading.ask('start', {
    file,
    question: `This file has only part of the text, so it does not show whether its numbers start at 0 or at 1. With the wrong start, every voice plays one message off. Which program wrote it? If you are not sure, import a full export instead.`,
    choices: [
      {
        value: '0',
        label: `Hades Workshop 0.41c (October 2019) to 0.50b: “newtext ${first}” is message ${first}`,
      },
      {
        value: '1',
        label: `An older Hades Workshop, or Memoria of late 2024: “newtext ${first}” is message ${first - 1}`,
      },
    ],
  });
  return answer === null ? null : Number(answer);
}

/**
 * Memoria numbers a battle's enemies, attacks and messages apart, and Hades Workshop together.
 * Null until the user has said which wrote the file.
 */
export function battleWriter(
  reading: Reading,
  file: string,
  sections: readonly Section[],
): string | null {
  const battles = sections.filter(({ filetype }) => filetype === 'TEXT_BATTLE');
  const entries = battles.flatMap((section) => section.entries);
  if (entries.some(({ keyword }) => keyword.endsWith('name'))) return 'memoria';
  const opensAsBattle = ({ entries: [enemy, next] }: Section): boolean =>
    enemy?.number === 0 &&
    next?.number === 1 &&
    opensWithNames([enemy, next].map(anyText), reading.language);
  if (entries.length === 0 || battles.some(opensAsBattle)) return 'workshop';
  return reading.ask('writer', {
    file,
    question:
      'This file has battle messages without the enemy names that come first, so it does not show how they are numbered. Which program wrote it?',
    choices: [
      { value: 'workshop', label: 'Hades Workshop' },
      { value: 'memoria', label: 'Memoria, as part of its translation export' },
    ],
  });
}

/** Null if entries were removed: the IDs of a Memoria battle are then unknown. */
export function nameCountsOf(section: Section): NameCounts | null {
  const enemies = entriesOf(section, 'enemyname');
  const attacks = entriesOf(section, 'attackname');
  const messages = entriesOf(section, 'text');
  const isWhole =
    enemies.length > 0 &&
    (attacks.length > 0 || messages.length === 0) &&
    [enemies, attacks, messages].every((entries) => runsFrom(0, entries));
  return isWhole ? { enemies: enemies.length, attacks: attacks.length } : null;
}
