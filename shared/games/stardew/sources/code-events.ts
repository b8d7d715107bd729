import { villagerIn } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { cutsceneSpeeches } from '../events/event-speeches.ts';
import { followEvent } from '../events/follow-event.ts';
import { loadedTexts } from '../events/written-in-code.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { sceneAt } from './entry-speeches.ts';
import { SPOUSES } from './spouses.ts';

/** A cutscene that the game's code starts, or puts together, from entries outside Data/Events. */
interface CodeEvent {
  title: string;
  script: string;
  /** The game gives most of them none, which is `-1`. */
  id?: string;
  optional?: boolean;
  hint?: string;
}

const EXTRA = 'Data/ExtraDialogue';
/** Entries that are whole scripts, with their IDs. */
const SCRIPTS = new Map([
  [`${EXTRA}:SkullCavern_100_event`, '-1'],
  [`${EXTRA}:SkullCavern_100_event_honorable`, '-1'],
  ['Strings/1_6_Strings:ForestPylonEvent', '-1'],
  ['Strings/Locations:IslandNorth_Event_SafariManAppear', '-1'],
  ['Strings/Locations:IslandFieldOffice_Intro_Event', '-1'],
  ['Strings/Locations:FieldOfficeFinale', '-1'],
  ['Strings/Locations:IslandHut_Event_ParrotBoyIntro', '-1'],
  ['Strings/Locations:IslandSecret_Event_BirdieIntro', '-888999'],
  ['Strings/Locations:IslandSecret_Event_BirdieFinished', '-666777'],
]);
const CAPTION =
  'If this describes the guest, the game shows it as a caption, which Vox Box cannot voice';
const GRUFF = ['Abigail', 'Maru', 'Alex', 'Sam', 'Sebastian', 'Shane'];

function summit(actor: string, parts: string[], library: Library): CodeEvent {
  const commands = parts.flatMap((part) =>
    loadedTexts(library.text(`${EXTRA}:SummitEvent_${part}`) ?? '')
      .filter((text) => text !== '')
      // Korean has a polite ending that only Penny uses.
      .map((text) => `speak ${actor} "${text.replaceAll('{0}', actor === 'Penny' ? '요' : '')}`)
      .map((command) => (command.endsWith('"') ? command : `${command}"`)),
  );
  return { title: `The summit with ${actor}`, script: commands.join('/') };
}

function extraEvent(key: string, library: Library): CodeEvent | null {
  const host = /^SummitEvent_(?:Intro|Dialogue[12]|Outro)_(Lewis|Morris)$/.exec(key)?.[1];
  if (host)
    return summit(
      host,
      ['Intro', 'Dialogue1', 'Dialogue2', 'Outro'].map((part) => `${part}_${host}`),
      library,
    );
  const spouse = /^SummitEvent_Dialogue3_(.+)$/.exec(key)?.[1];
  if (spouse) {
    const views = SPOUSES.has(spouse) ? [GRUFF.includes(spouse) ? '_Gruff' : ''] : ['', '_Gruff'];
    const parts = [
      'Intro_Spouse',
      ...views.map((view) => `Intro2_Spouse${view}`),
      'Dialogue1_Spouse',
      'Dialogue1B_Spouse',
      'Dialogue2_Spouse',
      `Dialogue3_${spouse}`,
    ];
    return summit(spouse, parts, library);
  }
  if (!/^Mines_PlayerKilled_|^Island_\w+_rescue$/.test(key)) return null;
  const rescuer = villagerIn(key);
  const commands = (rescuer ? [rescuer] : [...SPOUSES.keys()]).map(
    (actor) => `speak ${actor} Data\\ExtraDialogue:${key}`,
  );
  return { title: 'Rescues', script: commands.join('/'), optional: rescuer === null };
}

function codeEventOf({ asset, key }: Entry, text: string, library: Library): CodeEvent | null {
  const id = SCRIPTS.get(`${asset.path}:${key}`);
  if (id !== undefined) return { title: key, id, script: text };
  if (asset.path === EXTRA) return extraEvent(key, library);
  const said = (actor: string): string => `speak ${actor} "[LocalizedText ${asset.path}:${key}]"`;
  if (asset.name === 'StringsFromCSFiles' && /^Utility\.cs\.53(?:6[79]|7[013579])$/.test(key)) {
    return { title: 'The wedding', id: '-2', script: said('Lewis') };
  }
  const guest = asset.name === 'MovieReactions' && key.endsWith('_DuringMovie') && villagerIn(key);
  // A table that is not read says which of these are spoken, and which only describe the guest.
  return guest
    ? {
        title: 'At the movies',
        id: 'MovieTheaterScreening',
        script: said(guest),
        optional: true,
        hint: CAPTION,
      }
    : null;
}

export function codeEventSpeeches(entry: Entry, sources: Sources): Speech[] {
  const { library } = sources;
  return entry.wordings.flatMap((wording) => {
    const event = codeEventOf(entry, wording.text, library);
    if (!event) return [];
    const { title, script, id = '-1', optional, hint } = event;
    const { commands } = followEvent({ location: '', key: id }, sources, [
      { ...wording, text: script },
    ]);
    const scene = { ...sceneAt(2, 'Events', 'Special', title), sortKey: `2 zz ${title}` };
    return cutsceneSpeeches({ id, scene, commands }, entry, library).map((speech) => ({
      ...speech,
      hints: speech.hints.concat(hint ?? []),
      optional,
    }));
  });
}
