import { cutsceneSpeeches } from '../events/event-speeches.ts';
import { scriptCommands } from '../events/script-commands.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { entrySpeeches, IN_FESTIVAL, sceneAt, withDialogue } from './entry-speeches.ts';

const SETTING =
  /^(?:name|conditions|shop|locationDisplayName|startedMessage|.*_additionalCharacters)(?:_y\d+)?$/i;
/** In the order in which they run. Any other script is a fork of one of these. */
const SCRIPTS = ['set-up', 'mainEvent', 'after', 'governorReaction', 'secretSanta'];
const HAS_COMMAND = /(?:^|\/)\s*(?:speak \S+ "|message "|pause \d|globalFade\b)/;
/** A text that the game's code uses, named after the source file and not after a character. */
const CODE_STRING = /\.cs\.\d+$/;

/** One entry of Data/Festivals. Every script of a festival runs under the same ID. */
export function festivalSpeeches(entry: Entry, { library }: Sources): Speech[] {
  const { asset, key, wordings } = entry;
  if (SETTING.test(key)) return [];
  const step = SCRIPTS.findIndex((start) => key.startsWith(start));
  if (step < 0 && !wordings.some(({ text }) => HAS_COMMAND.test(text))) {
    const name = key.replace(/(?:_spouse|_roommate|_y\d+)+$/i, '');
    const owner = CODE_STRING.test(name) ? null : name;
    const scene = { ...sceneAt(3, 'Festivals', asset.name, 'Chat'), sortKey: `3 ${asset.name} 9` };
    const telling = { owner, scene, key: null, unvoiceable: IN_FESTIVAL };
    return entrySpeeches(entry, telling, library).map((speech) =>
      withDialogue(speech, { genderFirst: false, noReplies: true }),
    );
  }
  const year = /_y(\d+)$/.exec(key)?.[1] ?? 1;
  const sortKey = `3 ${asset.name} ${year} ${step < 0 ? SCRIPTS.length : step} ${key}`;
  const scene = { ...sceneAt(3, 'Festivals', asset.name, key), sortKey };
  const commands = scriptCommands(wordings, library);
  return cutsceneSpeeches({ id: `festival_${asset.name}`, scene, commands }, entry, library);
}
