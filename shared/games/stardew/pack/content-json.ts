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
import { FORMAT, VOX_BOX } from './manifest.ts';
import type { Reading, RecordedLine } from './readings.ts';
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

/** One of Vox Box's assets that has a list for each key. */
export interface ListAsset {
  target: string;
  readings: Reading[];
  /** Null stands for a gap. */
  elementOf: (line: RecordedLine | null) => object | null;
}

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

function listPatches(
  { target, elementOf }: ListAsset,
  readings: (Reading & Partial<SwitchedReading>)[],
  switches: Map<Character, Switch>,
  language: Language,
): Patch[] {
  const entries = readings.flatMap((reading) => {
    const when = whenOf(reading, language);
    for (const [character, { token }] of switches) {
      if (reading.on?.has(character)) when[token] = String(reading.on.get(character));
    }
    // A null entry removes the key, and with it the list of a lower layer.
    const value = reading.lines.length > 0 ? reading.lines.map(elementOf) : null;
    return bothSpellings(reading.key).map((key) => ({ key, value, when, order: reading.order }));
  });
  return keyedPatches(target, entries);
}

/** The readings of each key, by its one speaker. Keys with several, or none, are under undefined. */
function byOwner({ readings }: ListAsset): Map<Character | undefined, Reading[][]> {
  return Map.groupBy(Map.groupBy(readings, ({ key }) => key).values(), (ofKey) => {
    const speakers = new Set(ofKey.flatMap(speakersOf));
    return speakers.size === 1 ? [...speakers][0] : undefined;
  });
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
export function contentOf(assets: ListAsset[], voices: VoicePatch[], language: Language): Content {
  const speakers = assets.flatMap(({ readings }) => readings.flatMap(speakersOf));
  const switches = switchesFor(new Set([...speakers, ...voices.map(({ character }) => character)]));
  const sorted = assets.map((asset) => {
    const own = byOwner(asset);
    return { asset, own, shared: own.get(undefined) ?? [] };
  });
  const included: { path: string; When?: Conditions; Changes: Patch[] }[] = [
    ...[...switches].map(([owner, { token, path }]) => ({
      path,
      When: { [token]: 'true' },
      Changes: [
        ...sorted.flatMap(({ asset, own }) =>
          listPatches(asset, own.get(owner)?.flat() ?? [], switches, language),
        ),
        ...voices.filter(({ character }) => character === owner).map(({ patch }) => patch),
      ],
    })),
    {
      path: SHARED_PATH,
      Changes: sorted.flatMap(({ asset, shared }) =>
        listPatches(asset, shared.flatMap(switchedReadings), switches, language),
      ),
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
    warnings: crowdWarnings(sorted.flatMap(({ shared }) => shared.flat())),
  };
}
