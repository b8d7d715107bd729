import { creditsText } from '../../credits.ts';
import type { ModPlan, ModRequest, ModWarning, PlannedFile } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';
import { chosenLines } from '../slots/slot-choice.ts';
import { planVoices } from '../voices/plan-voices.ts';
import { AudioFiles } from './audio-files.ts';
import { conditionFaults } from './condition-faults.ts';
import { contentOf, isWritableKey, READINGS_ASSET, type ListAsset } from './content-json.ts';
import { extrasOf } from './extras.ts';
import { manifestFaults } from './manifest-faults.ts';
import { manifestOf } from './manifest.ts';
import { isRecorded, readingsOf, type PackLine, type Reading } from './readings.ts';

const SHARED_SLOT =
  'the game can show another text under the same key and index, and no condition can tell them apart. To hear it anyway, choose it under Game, Shared slots.';
const REPLACED = 'a pack puts another text in its place.';
const UNWRITABLE =
  'Content Patcher cannot write a key that has double braces and ends in a space. Remove the space from the script and import it again.';

function jsonFile(path: string, value: object): PlannedFile {
  return { kind: 'text', path, text: `${JSON.stringify(value, null, 2)}\n` };
}

/** A Content Patcher pack that fills in Vox Box's readings, voices and expressions. */
export function planPack(request: ModRequest<StardewAddress>): ModPlan {
  const { language, details, folderName, lines, items = [] } = request;
  const chosen = chosenLines(items);
  const manifest = manifestOf(details, items);
  const readings: Reading[] = [];
  const voiced: string[] = [];
  const warnings: ModWarning[] = [];
  const warn = ({ id }: PackLine, message: string): void => {
    warnings.push({ line: id, message: `${id} ${message}` });
  };

  for (const [key, keyLines] of Map.groupBy(lines, ({ address }) => address.key)) {
    const recorded = keyLines.filter((line) => isRecorded(line) && line.unvoiceable === null);
    if (key === null || recorded.length === 0) continue;
    if (!isWritableKey(key)) {
      for (const line of recorded) warn(line, `stays silent: ${UNWRITABLE}`);
      continue;
    }
    const { readings: lists, heard, silenced } = readingsOf(key, keyLines, chosen);
    readings.push(...lists);
    for (const line of recorded) {
      if (heard.has(line)) voiced.push(line.id);
      if (silenced.has(line))
        warn(line, `${heard.has(line) ? 'is silent at times' : 'stays silent'}: ${SHARED_SLOT}`);
      else if (!heard.has(line)) warn(line, `stays silent: ${REPLACED}`);
    }
  }

  const readKeys = readings.flatMap(({ key, lines: list }) => (list.length > 0 ? key : []));
  const voices = planVoices(request, new Set(readKeys));
  const audio = new AudioFiles();
  const recordings: ListAsset = {
    target: READINGS_ASSET,
    readings,
    elementOf: (line) => ({ Sound: `{{AbsoluteFilePath: ${audio.pathOf(line)}}}` }),
  };
  const content = contentOf([recordings, voices.expressions], voices.patches, language);
  const files: PlannedFile[] = [
    jsonFile('manifest.json', manifest),
    ...[...content.files].map(([path, json]) => jsonFile(path, json)),
    { kind: 'text', path: 'credits.txt', text: creditsText(request) },
    ...audio.files,
    ...voices.files,
  ];
  return {
    files,
    voiced: [...voiced, ...voices.voiced],
    extras: voiced.length + voices.voiced.length > 0 ? [] : extrasOf(voices),
    warnings: [
      ...manifestFaults(manifest, items, folderName),
      ...conditionFaults(content.patches, manifest),
      ...content.warnings,
      ...warnings,
      ...voices.warnings,
    ],
  };
}
