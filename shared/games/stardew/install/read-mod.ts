import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import { filesUnder } from '../../disk.ts';
import type { AdoptionRequest, FoundMod } from '../../install.ts';
import type { StardewAddress } from '../address.ts';
import { searchFolder } from '../content/search-folder.ts';
import { matchLists } from './match-lists.ts';
import { packReadings } from './pack-readings.ts';
import { PackSounds } from './pack-sounds.ts';
import { placeFiles, type FileMatch } from './place-files.ts';

const AUDIO = /\.(?:ogg|wav|mp3|flac|opus|m4a)$/i;
const GUESSES_NAMED = 5;
const NO_KEY =
  'The script has no such key. Import the mod that the pack voices, in the version that it was made for.';
const NO_LINE =
  'Its key is in the script, but no line that can be voiced has its index and conditions.';
const UNSURE =
  'Several texts share its slot, and nothing tells which was read. Choose the line under Game, Shared slots, and adopt again.';
const UNUSED =
  'No line reading in the project’s language names it. Typing sounds and music are not adopted.';

/** The game's spelling and the guide's become one. */
const plainKey = (key: string): string =>
  key.replace(/^[^:]*/, (asset) => asset.replace(/[\\/]+/g, '/'));

function guessWarnings(guessed: string[]): string[] {
  if (guessed.length === 0) return [];
  const named = guessed.slice(0, GUESSES_NAMED).join(', ');
  return [
    `For ${count(guessed.length, 'box', 'boxes')}, the pack has one recording where the text differs by gender or week. It goes to the first text, so listen to ${guessed.length > GUESSES_NAMED ? 'lines such as ' : ''}${named}.`,
  ];
}

export function readMod(request: AdoptionRequest<StardewAddress>): FoundMod {
  const { disk, folder, language, items, lines } = request;
  const script = Map.groupBy(lines, ({ address }) => plainKey(address.key ?? ''));
  const matches: FileMatch[] = [];
  /** Why a file is left out, if it lands on no line. Null for a gap. */
  const reasons = new Map<string, string | null>();
  const warnings: string[] = [];
  let keyCount = 0;

  for (const pack of searchFolder(disk, folder).packs) {
    const place = { disk, folder: pack, language };
    const { lists, warnings: faults } = packReadings(place);
    const sounds = new PackSounds(place);
    warnings.push(...faults);
    for (const [written, versions] of lists) {
      if (keyCount++ % 200 === 0) request.progress(keyCount, lists.size, 'Matching files to lines');
      const own = script.get(plainKey(written)) ?? [];
      for (const sound of versions.flatMap((version) => version.sounds)) {
        const file = sounds.fileOf(sound);
        if (file !== null) reasons.set(file, own.length > 0 ? NO_LINE : NO_KEY);
      }
      // Where a pack has both spellings, the game's is the one that is heard.
      const key = own[0]?.address.key ?? written;
      if (key !== written && lists.has(key)) continue;
      for (const { sound, ...match } of matchLists(versions, own)) {
        const file = sounds.fileOf(sound);
        if (file !== null) matches.push({ ...match, file });
      }
    }
    for (const { file, reason } of sounds.lost) reasons.set(file, reason);
    for (const file of sounds.silent) reasons.set(file, null);
    if (lists.size === 0) continue;
    for (const file of filesUnder(disk, pack)) {
      if (AUDIO.test(file) && !reasons.has(file)) reasons.set(file, UNUSED);
    }
  }
  if (keyCount === 0) {
    const refusal = `${folder} has no Vox Box line readings for ${language.name}. Choose the folder that holds the pack’s manifest.json and content.json, in a project of the pack’s language.`;
    throw new Refusal([refusal, ...warnings.slice(0, 1)].join('\n'));
  }

  const { voices, choices, guessed, unsure } = placeFiles(matches, items);
  for (const file of unsure) reasons.set(file, UNSURE);
  for (const file of [...voices.values()].flat()) reasons.delete(file);
  return {
    voices,
    addition: { items: choices, separate: [] },
    leftOut: [...reasons].flatMap(([file, reason]) => (reason === null ? [] : { file, reason })),
    notes:
      choices.length > 0 ? [`Chosen as in the pack: ${count(choices.length, 'shared slot')}.`] : [],
    warnings: [...warnings, ...guessWarnings(guessed)],
  };
}
