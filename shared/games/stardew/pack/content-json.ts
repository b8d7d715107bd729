import type { Language } from '../../game.ts';
import type { ModWarning } from '../../mod-plan.ts';
import type { Conditions } from '../content-packs/content-pack.ts';
import {
  bothSpellings,
  BRACE_TOKENS,
  keyedPatches,
  needsTokens,
  whenOf,
  type Patch,
} from '../voices/keyed-patches.ts';
import type { VoicePatch } from '../voices/plan-voices.ts';
import type { AudioFiles } from './audio-files.ts';
import { FORMAT, VOX_BOX } from './manifest.ts';
import type { Reading } from './readings.ts';
import {
  MOST_SWITCHED,
  speakersOf,
  switchedReadings,
  type SwitchedReading,
} from './switched-readings.ts';
import { switchesFor, type Character, type Switch } from './switches.ts';

export const READINGS_ASSET = `Mods/${VOX_BOX}/LineReadings`;
/** The patches of one key must apply in order, so those of a shared key stay in one file. */
const SHARED_PATH = 'characters/_shared.json';

interface Content {
  /** By path. */
  files: Map<string, object>;
  patches: Patch[];
  warnings: ModWarning[];
}

/** Content Patcher trims a key that has tokens, after which it no longer matches. */
export function isWritableKey(key: string): boolean {
  return !needsTokens(key) || key === key.trim();
}

function readingPatches(
  readings: (Reading & Partial<SwitchedReading>)[],
  switches: Map<Character, Switch>,
  language: Language,
  audio: AudioFiles,
): Patch[] {
  const entries = readings.flatMap((reading) => {
    const when = whenOf(reading, language);
    for (const [character, { token }] of switches) {
      if (reading.on?.has(character)) when[token] = String(reading.on.get(character));
    }
    const list = reading.lines.map((line) => ({
      Sound: `{{AbsoluteFilePath: ${audio.pathOf(line)}}}`,
    }));
    // A null entry removes the key, which brings back the typing sound.
    const value = list.length > 0 ? list : null;
    return bothSpellings(reading.key).map((key) => ({ key, value, when, order: reading.order }));
  });
  return keyedPatches(READINGS_ASSET, entries);
}

function crowdWarnings(readings: Reading[]): ModWarning[] {
  return readings.flatMap((reading) => {
    const [extra] = speakersOf(reading).slice(MOST_SWITCHED);
    const line = reading.lines.find((each) => each?.speaker === extra);
    if (!line) return [];
    const message = `${line.id} plays even when its character is switched off, because its speech has more than ${MOST_SWITCHED} speakers.`;
    return { line: line.id, message };
  });
}

function settingFiles(switches: Switch[]): { ConfigSchema: object; labels: object } {
  const setting = { AllowValues: 'true, false', Default: 'true' };
  return {
    ConfigSchema: Object.fromEntries(switches.map(({ token }) => [token, setting])),
    // Generic Mod Config Menu shows these in place of the tokens.
    labels: Object.fromEntries(switches.map(({ token, label }) => [`config.${token}.name`, label])),
  };
}

/** content.json, and the files that it includes: one for each character, behind their switch. */
export function contentOf(
  readings: Reading[],
  voices: VoicePatch[],
  language: Language,
  audio: AudioFiles,
): Content {
  const switches = switchesFor(
    new Set([...readings.flatMap(speakersOf), ...voices.map(({ character }) => character)]),
  );
  const byOwner = Map.groupBy(Map.groupBy(readings, ({ key }) => key).values(), (ofKey) => {
    const speakers = new Set(ofKey.flatMap(speakersOf));
    return speakers.size === 1 ? [...speakers][0] : undefined;
  });
  const shared = byOwner.get(undefined) ?? [];
  const included: { path: string; When?: Conditions; Changes: Patch[] }[] = [
    ...[...switches].map(([owner, { token, path }]) => ({
      path,
      When: { [token]: 'true' },
      Changes: [
        ...readingPatches(byOwner.get(owner)?.flat() ?? [], switches, language, audio),
        ...voices.filter(({ character }) => character === owner).map(({ patch }) => patch),
      ],
    })),
    {
      path: SHARED_PATH,
      Changes: readingPatches(shared.flatMap(switchedReadings), switches, language, audio),
    },
  ].filter(({ Changes }) => Changes.length > 0);

  const patches = included.flatMap(({ Changes }) => Changes);
  const usesBraces = patches.some(({ Entries }) =>
    Object.keys(Entries as object).some((key) => /\{\{(?:Open|Close)Brace\}\}/.test(key)),
  );
  const { ConfigSchema, labels } = settingFiles([...switches.values()]);
  const content = {
    Format: FORMAT,
    ConfigSchema,
    ...(usesBraces && { DynamicTokens: BRACE_TOKENS }),
    Changes: included.map(({ path, When }) => ({ Action: 'Include', FromFile: path, When })),
  };
  return {
    files: new Map<string, object>([
      ['content.json', content],
      ...included.map(({ path, Changes }): [string, object] => [path, { Changes }]),
      ['i18n/default.json', labels],
    ]),
    patches,
    warnings: crowdWarnings(shared.flat()),
  };
}
