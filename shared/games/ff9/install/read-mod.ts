import { Refusal } from '../../../refusal.ts';
import { count } from '../../../text/count.ts';
import type { AdoptionRequest, FoundMod, LeftOut } from '../../install.ts';
import { item, itemsOf, type Item } from '../../items.ts';
import { allAdditions } from '../../log.ts';
import type { Ff9Address } from '../address.ts';
import { importBarks } from '../barks/import-barks.ts';
import { textIn } from '../mod-text.ts';
import { holdType } from '../variants/holds.ts';
import { messageId } from '../variants/variant.ts';
import { LineFinder } from './line-finder.ts';
import { playOrderIn, type Candidate } from './play-order.ts';
import { readHolds } from './read-holds.ts';
import { pathsIn, soundFileAt, type SoundFile } from './sound-files.ts';

type Request = AdoptionRequest<Ff9Address>;
interface Rules {
  items: Item[];
  warnings: string[];
}

const AUDIO = /\.(?:ogg|akb|akb\.bytes|wav|mp3|flac|opus|m4a)$/i;
const CINEMATIC = /^Sounds02\/(?:Movie_|song_)\/|^Sounds01\/BGM_\/music033$/i;

function whyNotVoice(path: string, sound: SoundFile | null, code: string): string {
  if (!sound) {
    return /\.(?:ogg|akb|bytes)$/i.test(path)
      ? 'Outside the mod’s sound folders. If this is one of the mod’s options, adopt the option’s own folder.'
      : 'The game plays only Ogg and AKB files. Add these to their lines yourself.';
  }
  const language = /^Voices\/(\w\w)\//i.exec(sound.name)?.[1]?.toUpperCase();
  if (language !== undefined) {
    return `Voices for ${language}, and this project is ${code}. Lines are numbered differently in each language, so adopt these in a project for ${language}.`;
  }
  return CINEMATIC.test(sound.name)
    ? 'A cinematic’s whole soundtrack, which is not a take. Attach it to its movie.'
    : 'Music or a sound effect, or a voice outside any language’s folder.';
}

function barksOf({ disk, folder, language, items }: Request): Rules {
  const path = 'BattleVoiceEffects.txt';
  const text = textIn(disk, folder, path, language.legacyEncoding);
  if (text.trim() === '') return { items: [], warnings: [] };
  const barks = importBarks({ path, text, existing: items });
  return { ...barks, warnings: barks.problems.map(({ message }) => `${path}: ${message}`) };
}

/** A hold does nothing without a voice, so a range or `*` counts for the voiced messages in it. */
function holdsOf({ disk, folder, items }: Request, lineIds: Iterable<string>): Rules {
  const voiced = new Set([...lineIds].flatMap((id) => /^\d+\/\d+/.exec(id) ?? []));
  const messages = [...voiced].map((id) => {
    const [zone = 0, message = 0] = id.split('/').map(Number);
    return { zone, message };
  });
  const { held, warnings } = readHolds(textIn(disk, folder, 'DictionaryPatch.txt'), messages);
  const stored = itemsOf(items, holdType);
  const added = held.map(messageId).filter((id) => !stored.has(id));
  return { items: added.map((id) => item(holdType, id, true)), warnings };
}

export function readMod(request: Request): FoundMod {
  const { disk, folder, language } = request;
  const paths = pathsIn(disk, folder).filter((path) => AUDIO.test(path));
  if (!paths.some((path) => soundFileAt(folder, path))) {
    throw new Refusal(
      `${folder} is not a Memoria voice mod: it has no Ogg or AKB file under StreamingAssets/Assets/Resources/Sounds or FF9_Data/Sounds. Choose the folder that holds StreamingAssets or FF9_Data.`,
    );
  }
  const barks = barksOf(request);
  const finder = new LineFinder(request, barks.items);
  const ownFolder = `voices/${language.code.toLowerCase()}/`;
  const found = new Map<string, Candidate[]>();
  const leftOut: LeftOut[] = [];
  for (const [done, path] of paths.entries()) {
    if (done % 200 === 0) request.progress(done, paths.length, 'Matching files to lines');
    const sound = soundFileAt(folder, path);
    const file = `${folder}/${path}`;
    if (!sound?.name.toLowerCase().startsWith(ownFolder)) {
      leftOut.push({ file, reason: whyNotVoice(path, sound, language.code) });
      continue;
    }
    const lines = finder.linesOf(sound.name.slice(ownFolder.length));
    if ('reason' in lines) leftOut.push({ file, ...lines });
    else {
      for (const { id, isExact } of lines) {
        found.set(id, [...(found.get(id) ?? []), { ...sound, isExact }]);
      }
    }
  }
  const playOrder = playOrderIn(disk, folder);
  const holds = holdsOf(request, found.keys());
  const variants = allAdditions(finder.additions);
  const renamed = [...found.values()].filter((files) => !files.some(({ isExact }) => isExact));
  const figures: [string, number, string][] = [
    ['New to the project', variants.items.length, 'variant'],
    ['From BattleVoiceEffects.txt', barks.items.length, 'bark rule'],
    ['Held until the voice ends', holds.items.length, 'message'],
    ['Named in an old or zero-padded way, and exported under today’s name', renamed.length, 'line'],
  ];
  return {
    voices: new Map([...found].map(([id, all]) => [id, all.sort(playOrder).map((f) => f.file)])),
    addition: { ...variants, items: [...variants.items, ...barks.items, ...holds.items] },
    leftOut,
    notes: figures.flatMap(([what, n, noun]) => (n > 0 ? `${what}: ${count(n, noun)}.` : [])),
    warnings: [...barks.warnings, ...holds.warnings],
  };
}
