import type { Scene } from '../../../script/line.ts';
import { assetPath, characterName, type Asset } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { missingText, type Fault } from '../dialogue/fault.ts';
import { isFilledIn } from '../dialogue/spoken-box.ts';
import type { Speech } from '../script-draft.ts';
import { shortHash } from '../../../text/short-hash.ts';
import type { Command } from './commands.ts';
import { eventName, followEvent, isEvent, runningId, type ScriptPlace } from './follow-event.ts';
import { utteranceOf } from './utterance.ts';

interface EventContext {
  name: string;
  /** Null for a fork that no event leads to. */
  id: string | null;
  scene: Scene;
  library: Library;
}

const UNREACHED = 'No event that was read leads to this branch, so its key is not known.';
const CHANGING_KEY = "Its key holds words from the player's save, so it differs for every player.";
const TRANSLATION_KEY = /^\w+(?:[\\/]+[\w.]+)+:\S+$/;

function speechOf(command: Command, { name, id, scene, library }: EventContext): Speech | null {
  const utterance = utteranceOf(command);
  // The game's code supplies both the speaker and the text of `speak {0} {1}`.
  if (!utterance || isFilledIn(utterance.actor ?? '')) return null;
  const { actor, texts } = utterance;
  const [text = ''] = texts;
  const loaded = TRANSLATION_KEY.test(text);
  const unvoiceable =
    utterance.unvoiceable ??
    (id === null ? UNREACHED : isFilledIn(command.text) ? CHANGING_KEY : null);
  return {
    id: `Events/${id ?? name}:${shortHash(command.text.replace(/\r\n?/g, '\n'))}`,
    key: unvoiceable === null && id !== null ? `${id}:${command.text}` : null,
    speaker: actor === null || actor === '' || actor === 'spouse' ? null : characterName(actor),
    source: command.text,
    entry: name,
    scene,
    hints: actor === 'spouse' ? [...command.hints, "Said by the player's spouse"] : command.hints,
    unvoiceable,
    dialogue: {
      texts: loaded ? [`[LocalizedText ${text}]`] : texts,
      genderFirst: false,
      inEvent: utterance.unvoiceable === null,
      replies: actor === null ? null : library.table(assetPath({ kind: 'dialogue', name: actor })),
      library,
    },
  };
}

/** The commands with text in every event that starts in one asset of Data/Events. */
export function eventSpeeches(
  asset: Asset,
  library: Library,
  isReached: (fork: ScriptPlace) => boolean,
  reportFault: (entry: string, fault: Fault) => void,
): Speech[] {
  return [...asset.table].flatMap(([key, script]) => {
    const place = { location: asset.name, key };
    const starts = isEvent(key, script);
    if (!starts && isReached(place)) return [];
    const name = eventName(key);
    const scene = {
      id: `Events/${asset.name}/${name}`,
      path: ['Events', asset.name, `${starts ? 'Event' : 'Branch'} ${name}`],
      sortKey: `2 ${asset.name.toLowerCase()} ${name}`,
    };
    const { commands, missingForks } = followEvent(place, library);
    for (const fork of starts ? missingForks : []) {
      reportFault(name, missingText(`the branch "${fork}"`));
    }
    const context = { name, id: starts ? runningId(place) : null, scene, library };
    return commands.flatMap((command) => speechOf(command, context) ?? []);
  });
}
