import type { ScriptLine } from '../../../script/line.ts';
import { baseName, parentOf } from '../../disk.ts';
import type { Language, Script, ScriptRequest } from '../../game.ts';
import { lineId, type Ff9Address, type FieldAddress } from '../address.ts';
import { cuesOf } from '../message/cues.ts';
import { partyNames, type PartyNames } from '../party.ts';
import { inStoryOrder, sceneOf } from '../zones.ts';
import { noScript } from './no-script.ts';
import { readZones } from './read-zones.ts';
import { Reading } from './reading.ts';
import { findScriptFiles, type ScriptFile } from './script-files.ts';
import type { ZoneText } from './zone-text.ts';

/** Leaves room between messages, so that a partial import sorts in among stored lines. */
const ORDERS_PER_MESSAGE = 1000;

function linesOf(
  { zone, messages }: ZoneText,
  language: Language,
  party: PartyNames,
): ScriptLine<FieldAddress>[] {
  return [...messages]
    .sort(([a], [b]) => a - b)
    .flatMap(([message, { source, text }]) =>
      cuesOf(text, language, party).map(({ page, option, ...cue }, index) => {
        const address: FieldAddress = { kind: 'field', zone, message, page, option };
        return {
          id: lineId(address),
          ...cue,
          source,
          scene: sceneOf(zone).id,
          order: message * ORDERS_PER_MESSAGE + index,
          origin: String(zone),
          entry: String(message),
          unvoiceable: null,
          address,
        };
      }),
    );
}

/** A translation renames the party in the `DictionaryPatch.txt` at the root of its mod. */
function dictionaryPatches(reading: Reading, files: readonly ScriptFile[]): string[] {
  const roots = new Set(files.flatMap(({ path }) => /^.*(?=\/FF9_Data\/)/i.exec(path) ?? []));
  return [...roots].flatMap((root) => {
    const patch = reading.find(root || '/', 'DictionaryPatch.txt');
    return (patch && reading.text(patch)) ?? [];
  });
}

function warnOfBattleText(reading: Reading, files: readonly ScriptFile[]): void {
  const [first, ...others] = files.filter(({ kind }) => kind === 'battle');
  if (!first) return;
  const what = others.length > 0 ? `${others.length + 1} files` : baseName(first.path);
  reading.warn(
    parentOf(first.path),
    `Battle text (${what}) was passed over: Cuebooth reads only field and world map dialogue. There is nothing you need to do.`,
  );
}

export function readScript(request: ScriptRequest): Script<Ff9Address> {
  const { disk, paths, language } = request;
  const found = findScriptFiles(disk, paths);
  const files = found.filter((file) => (file.language ?? language.code) === language.code);
  const reading = new Reading(disk, language);
  const stacked = readZones(reading, files, (...step) => request.progress(...step));
  const zones = inStoryOrder(stacked.keys())
    .flatMap((zone) => stacked.get(zone) ?? [])
    .filter(({ messages }) => messages.size > 0);
  if (zones.length === 0) throw noScript(request, found, reading.problems);

  warnOfBattleText(reading, files);
  const party = partyNames(language, dictionaryPatches(reading, files));
  const lines = zones.flatMap((zone) => linesOf(zone, language, party));
  const spokenIn = new Set(lines.map(({ address }) => address.zone));
  return {
    scenes: [...spokenIn].map(sceneOf),
    lines,
    coverage: zones.map(({ zone, messages, whole }) => ({
      origin: String(zone),
      entries: whole ? null : [...messages.keys()].map(String),
    })),
    entryCount: zones.reduce((sum, { messages }) => sum + messages.size, 0),
    problems: reading.problems,
  };
}
