import type { ModPlan, ModRequest, ModWarning, PlannedFile } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';
import { AudioFiles } from './audio-files.ts';
import { contentJsonOf, isWritableKey } from './content-json.ts';
import { manifestOf } from './manifest.ts';
import { isRecorded, readingsOf, type PackLine, type Reading } from './readings.ts';

const SHARED_SLOT =
  'the game can show another text under the same key and index, and no condition can tell them apart.';
const UNWRITABLE =
  'Content Patcher cannot write a key that has double braces and ends in a space. Remove the space from the script and import it again.';

function jsonFile(path: string, value: object): PlannedFile {
  return { kind: 'text', path, text: `${JSON.stringify(value, null, 2)}\n` };
}

/** A Content Patcher pack that fills in Vox Box's line readings. */
export function planPack({
  language,
  details,
  folderName,
  lines,
}: ModRequest<StardewAddress>): ModPlan {
  const manifest = manifestOf(details, folderName);
  const readings: Reading[] = [];
  const voiced: string[] = [];
  const warnings: ModWarning[] = [];
  const warn = ({ id }: PackLine, message: string): void => {
    warnings.push({ line: id, message: `${id} ${message}` });
  };

  const playable = lines.filter(({ unvoiceable }) => unvoiceable === null);
  for (const [key, keyLines] of Map.groupBy(playable, ({ address }) => address.key)) {
    const recorded = keyLines.filter(isRecorded);
    if (key === null || recorded.length === 0) continue;
    if (!isWritableKey(key)) {
      for (const line of recorded) warn(line, `stays silent: ${UNWRITABLE}`);
      continue;
    }
    const { readings: lists, heard, silenced } = readingsOf(key, keyLines);
    readings.push(...lists);
    for (const line of recorded) {
      if (heard.has(line)) voiced.push(line.id);
      if (silenced.has(line))
        warn(line, `${heard.has(line) ? 'is silent at times' : 'stays silent'}: ${SHARED_SLOT}`);
    }
  }

  const audio = new AudioFiles();
  const content = contentJsonOf(readings, language, audio);
  const files = [
    jsonFile('manifest.json', manifest),
    jsonFile('content.json', content),
    ...audio.files,
  ];
  return { files, voiced, warnings };
}
