import type { Scene } from '../../../script/line.ts';
import { shortHash } from '../../../text/short-hash.ts';
import { assetPath, characterName } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import type { Choice } from '../dialogue/choice.ts';
import { missingText } from '../dialogue/fault.ts';
import { isFilledIn } from '../dialogue/spoken-box.ts';
import { CHANGING_KEY, type Entry, type Sources, type Speech } from '../speech.ts';
import { isExtension, markVariables } from './extension.ts';
import { eventName, followEvent, isEvent, runningId } from './follow-event.ts';
import type { WrittenCommand } from './script-commands.ts';
import { utteranceOf } from './utterance.ts';
import { bookTalks } from './written-in-code.ts';

export interface Cutscene {
  /** Null for a fork that no event leads to. */
  id: string | null;
  scene: Scene;
  commands: WrittenCommand[];
}

const UNREACHED = 'No event that was read leads to this branch, so its key is not known.';
const TRANSLATION_KEY = /^\w+(?:[\\/]+[\w.]+)+:\S+$/;

const options = (texts: string[], hint: string): Choice[] =>
  texts.map((_, at) => ({ tag: `option${at + 1}`, hint, branches: true }));

function speechOf(
  command: WrittenCommand,
  { id, scene }: Cutscene,
  entry: Entry,
  library: Library,
  extended: boolean,
): Speech | null {
  const bookTalk = command.name === 'elliottbooktalk';
  const utterance = bookTalk
    ? { actor: 'Elliott', texts: bookTalks(library), unvoiceable: null }
    : utteranceOf(command);
  // The game's code supplies both the speaker and the text of these two.
  if (!utterance || /^(?:\{\d\}|secretSanta)$/.test(utterance.actor ?? '')) return null;
  const { actor, texts: written } = utterance;
  const [first = ''] = written;
  const texts = TRANSLATION_KEY.test(first)
    ? [`[LocalizedText ${first}]`]
    : extended
      ? written.map(markVariables)
      : written;
  const unvoiceable =
    utterance.unvoiceable ??
    (id === null ? UNREACHED : isFilledIn(id + command.text) ? CHANGING_KEY : null);
  const named = actor !== null && !/^(?:spouse|\$.*)?$/.test(actor) && !isFilledIn(actor);
  const pickedBy = bookTalk
    ? 'By the kind of book that the player likes'
    : command.name === 'speakrandom'
      ? 'Picked at random'
      : null;
  return {
    id: `Events/${id ?? entry.key}:${shortHash(command.text.replace(/\r\n?/g, '\n'))}`,
    key: unvoiceable === null && id !== null ? `${id}:${command.text}` : null,
    speaker: named ? characterName(actor) : null,
    source: command.text,
    file: command.wording.file,
    // The game's own fork is a line of the pack whose event leads to it.
    pack: command.wording.pack ?? entry.wordings[0]?.pack ?? null,
    scene,
    hints: actor === 'spouse' ? [...command.hints, "Said by the player's spouse"] : command.hints,
    unvoiceable,
    unverified:
      command.unverified ??
      (isExtension(command) || (extended && written.some((text) => text !== markVariables(text)))),
    dialogue: {
      texts,
      pickedBy: pickedBy === null ? undefined : options(texts, pickedBy),
      genderFirst: bookTalk,
      inEvent: utterance.unvoiceable === null,
      noReplies: id?.startsWith('festival_'),
      replies: named ? library.table(assetPath({ kind: 'dialogue', name: actor })) : null,
      library,
    },
  };
}

/** The commands with text, in order. */
export function cutsceneSpeeches(cutscene: Cutscene, entry: Entry, library: Library): Speech[] {
  const extended = cutscene.commands.some(isExtension);
  return cutscene.commands.flatMap(
    (command) => speechOf(command, cutscene, entry, library, extended) ?? [],
  );
}

/** One entry of Data/Events, with every fork that it can reach. */
export function eventSpeeches(entry: Entry, sources: Sources): Speech[] {
  const { library, parentsOf, report } = sources;
  const { asset, key, wordings } = entry;
  const place = { location: asset.name, key };
  const starts = wordings.some(({ text }) => isEvent(key, text));
  if (!starts && parentsOf(place).length > 0) return [];
  const name = eventName(key);
  const scene = {
    id: `Events/${asset.name}/${name}`,
    path: ['Events', asset.name, `${starts ? 'Event' : 'Branch'} ${name}`],
    sortKey: `2 ${asset.name.toLowerCase()} ${name}`,
  };
  const { commands, missingForks } = followEvent(place, sources);
  for (const fork of starts ? missingForks : []) {
    report(wordings.at(-1)?.file ?? asset.path, name, missingText(`the branch "${fork}"`));
  }
  return cutsceneSpeeches(
    { id: starts ? runningId(place) : null, scene, commands },
    entry,
    library,
  );
}
