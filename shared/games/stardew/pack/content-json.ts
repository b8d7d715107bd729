import type { Language } from '../../game.ts';
import { shortCode } from '../languages.ts';
import type { AudioFiles } from './audio-files.ts';
import type { Reading } from './readings.ts';

type Conditions = Record<string, string>;

interface Patch {
  when: Conditions;
  /** By key in upper case, because Content Patcher ignores case within one patch. */
  entries: Map<string, [key: string, sounds: { Sound: string }[]]>;
}

/** Double braces are token syntax and have no escape, but what a token yields is not read again. */
const BRACE_TOKENS = [
  { Name: 'OpenBrace', Value: '{' },
  { Name: 'CloseBrace', Value: '}' },
];

const hasDoubleBrace = (key: string): boolean => /\{\{|\}\}/.test(key);

/** Content Patcher trims a key that has tokens, after which it no longer matches. */
export function isWritableKey(key: string): boolean {
  return !hasDoubleBrace(key) || key === key.trim();
}

/** The game's keys have backslashes and Vox Box's guide has slashes, so both are written. */
function spellingsOf(key: string): string[] {
  const slashed = key.replace(/^[^:]*/, (asset) => asset.replaceAll('\\', '/'));
  return [...new Set([key, slashed])].map((spelling) =>
    hasDoubleBrace(key)
      ? spelling.replace(/[{}]/g, (brace) => (brace === '{' ? '{{OpenBrace}}' : '{{CloseBrace}}'))
      : spelling,
  );
}

function conditionsOf({ gender, week }: Reading, language: Language): Conditions {
  // A translation keeps the keys but can split an entry into other boxes.
  const when: Conditions = { Language: shortCode(language.code) };
  if (gender) when.PlayerGender = gender === 'male' ? 'Male' : 'Female';
  if (week) {
    const day = `{{DaysPlayed}} % ${7 * week.of}`;
    when[`Query: ${day} >= ${7 * week.part} AND ${day} < ${7 * (week.part + 1)}`] = 'true';
  }
  return when;
}

export function contentJsonOf(readings: Reading[], language: Language, audio: AudioFiles): object {
  const groups = new Map<string, Patch[]>();
  for (const reading of readings) {
    const when = conditionsOf(reading, language);
    // A token error discards a whole patch, so a key that needs tokens has one to itself.
    const group = JSON.stringify([when, hasDoubleBrace(reading.key) && reading.key]);
    const patches = groups.get(group) ?? [];
    groups.set(group, patches);
    const sounds = reading.lines.map((line) => ({
      Sound: `{{AbsoluteFilePath: ${audio.pathOf(line)}}}`,
    }));
    for (const key of spellingsOf(reading.key)) {
      const folded = key.toUpperCase();
      const free = patches.find(({ entries }) => !entries.has(folded));
      if (free) free.entries.set(folded, [key, sounds]);
      else patches.push({ when, entries: new Map([[folded, [key, sounds]]]) });
    }
  }
  return {
    Format: '2.9.0',
    ...(readings.some(({ key }) => hasDoubleBrace(key)) && { DynamicTokens: BRACE_TOKENS }),
    Changes: [...groups.values()].flat().map(({ when, entries }) => ({
      Action: 'EditData',
      Target: 'Mods/ichortower.VoxBox/LineReadings',
      When: when,
      Entries: Object.fromEntries(entries.values()),
    })),
  };
}
