import { translationKey, villagerIn } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import type { Choice } from '../dialogue/choice.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { entrySpeeches, IN_FESTIVAL, NO_KEY, sceneAt, withDialogue } from './entry-speeches.ts';
import { SPOKEN_STRINGS } from './spoken-strings.ts';
import { ANY_SPOUSE, inEachVoice } from './spouses.ts';

const ANYONE = 'Several characters say it, and one recording plays for them all';
const BY_SPEAKER: Choice[] = [
  { tag: 'man', hint: 'Said by a man', branches: true },
  { tag: 'woman', hint: 'Said by a woman', branches: true },
];
/** The game reports these under the key without the suffix, whoever speaks. */
const MOVIE_ANSWER = /^(MovieInvite_(?:Invited|Reject))_(\w+)$/;
const TASTES = [
  'A loved gift',
  'A liked gift',
  'A disliked gift',
  'A hated gift',
  'A neutral gift',
];

function bySpeakerGender(speech: Speech): Speech {
  const parts = speech.source.split('/');
  const texts = [...parts.slice(0, 1), ...parts.slice(-1)];
  return parts.length > 1 ? withDialogue(speech, { texts, pickedBy: BY_SPEAKER }) : speech;
}

function underPlainKey(speech: Speech, { asset, key }: Entry, library: Library): Speech {
  const [, plain, suffix] = MOVIE_ANSWER.exec(key) ?? [];
  if (plain === undefined || suffix === undefined) return speech;
  const keys = [...(library.table(asset.path)?.keys() ?? [])];
  return {
    ...speech,
    id: `${asset.path}:${plain}`,
    key: translationKey(asset.path, plain),
    name: [suffix, speech.name].filter(Boolean).join('+'),
    layer: {
      rank: (speech.layer?.rank ?? 1) + keys.indexOf(key) / keys.length,
      when: {},
      decidable: false,
    },
    optional: true,
  };
}

/** An entry of the game's tables of strings, if its code has a character say it. */
export function stringSpeeches(entry: Entry, { library }: Sources): Speech[] {
  const { asset, key } = entry;
  const rule = SPOKEN_STRINGS[asset.path]?.find(({ keys }) => keys.test(key));
  if (!rule) return [];
  const shared = rule.speaker === 'spouse' || rule.speaker === 'anyone';
  const owner = shared ? null : rule.speaker === 'named' ? villagerIn(key) : rule.speaker;
  const telling = {
    owner,
    scene: sceneAt(
      6,
      'Other lines',
      owner ?? (rule.speaker === 'spouse' ? 'Any spouse' : 'Anyone'),
    ),
    hints: shared ? [rule.speaker === 'spouse' ? ANY_SPOUSE : ANYONE] : [],
    optional: owner === null,
    unvoiceable: rule.hidden && (rule.hidden === 'keyless' ? NO_KEY : IN_FESTIVAL),
  };
  return entrySpeeches(entry, telling, library).flatMap((told) => {
    const speech = withDialogue(rule.gendered ? bySpeakerGender(told) : told, { noReplies: true });
    if (rule.speaker === 'spouse') return [speech, ...inEachVoice(speech)];
    return underPlainKey(speech, entry, library);
  });
}

export function engagementSpeeches(entry: Entry, { library }: Sources): Speech[] {
  const owner = entry.key.replace(/(?:Roommate)?\d$/, '');
  return entrySpeeches(
    entry,
    { owner, scene: sceneAt(1, 'Dialogue', 'Engagement'), hints: ['While engaged'] },
    library,
  );
}

/** An entry of Data/NPCGiftTastes is five reactions, each followed by its items. */
export function giftSpeeches(entry: Entry, { library }: Sources): Speech[] {
  if (entry.key.startsWith('Universal_')) return [];
  const telling = {
    owner: entry.key,
    scene: sceneAt(7, 'Gift reactions'),
    key: null,
    unvoiceable: NO_KEY,
  };
  return entrySpeeches(entry, telling, library).flatMap((speech) =>
    TASTES.flatMap((taste, at) => {
      const text = speech.source.split('/')[at * 2] ?? '';
      const reaction = { ...speech, id: `${speech.id}/${at * 2}`, hints: [taste, ...speech.hints] };
      return text.trim() === ''
        ? []
        : withDialogue(reaction, { texts: [text], genderFirst: false });
    }),
  );
}

/** What a guest says before and after a film. */
export function movieSpeeches(entry: Entry, { library }: Sources): Speech[] {
  if (!/_(?:Before|After)Movie$/.test(entry.key)) return [];
  const telling = {
    owner: villagerIn(entry.key),
    scene: sceneAt(7, 'Movie reactions'),
    key: null,
    unvoiceable: NO_KEY,
    optional: true,
  };
  return entrySpeeches(entry, telling, library);
}
