import type { Language } from '../../game.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import { shortCode } from '../languages.ts';
import type { VoicePatch } from '../voices/plan-voices.ts';
import type { AudioFiles } from './audio-files.ts';
import type { Reading } from './readings.ts';

interface Patch {
  when: Conditions;
  /** By key in upper case, because Content Patcher ignores case within one patch. */
  entries: Map<string, [key: string, sounds: { Sound: string }[] | null]>;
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

function conditionsOf({ gender, week, when: ofLayer }: Reading, language: Language): Conditions {
  const when = { ...ofLayer };
  // The layer may test the same token, and both tests must hold.
  const demand = (token: string, value: string): void => {
    const taken = Object.keys(when).some((name) => name.toLowerCase() === token.toLowerCase());
    if (taken) when[`${token} |contains=${value}`] = 'true';
    else when[token] = value;
  };
  // A translation keeps the keys but can split an entry into other boxes.
  demand('Language', shortCode(language.code));
  if (gender) demand('PlayerGender', gender === 'male' ? 'Male' : 'Female');
  if (week) {
    const day = `{{DaysPlayed}} % ${7 * week.of}`;
    when[`Query: ${day} >= ${7 * week.part} AND ${day} < ${7 * (week.part + 1)}`] = 'true';
  }
  return when;
}

export function contentJsonOf(
  readings: Reading[],
  language: Language,
  audio: AudioFiles,
  voices: VoicePatch[],
): object {
  const groups = new Map<string, Patch[]>();
  // Of two patches that hold for one key, the later wins.
  for (const reading of readings.toSorted((a, b) => a.order - b.order)) {
    const when = conditionsOf(reading, language);
    // A token error discards a whole patch, so a key that needs tokens has one to itself.
    const group = JSON.stringify([reading.order, when, hasDoubleBrace(reading.key) && reading.key]);
    const patches = groups.get(group) ?? [];
    groups.set(group, patches);
    const list = reading.lines.map((line) => ({
      Sound: `{{AbsoluteFilePath: ${audio.pathOf(line)}}}`,
    }));
    // A null entry removes the key, which brings back the typing sound.
    const sounds = list.length > 0 ? list : null;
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
    Changes: [
      ...[...groups.values()].flat().map(({ when, entries }) => ({
        Action: 'EditData',
        Target: 'Mods/ichortower.VoxBox/LineReadings',
        When: when,
        Entries: Object.fromEntries(entries.values()),
      })),
      ...voices.map(({ patch }) => patch),
    ],
  };
}
