import { ownerOf, translationKey } from '../content/asset.ts';
import { notABox } from '../events/utterance.ts';
import type { Entry, Sources, Speech } from '../speech.ts';
import { entrySpeeches, IN_FESTIVAL, withDialogue } from './entry-speeches.ts';
import { ANY_SPOUSE, inEachVoice, SPOUSES } from './spouses.ts';

const REPLY_ONLY =
  'The game uses this entry only after a question, and Vox Box finds it under the line that asks.';
const WITH_ROOMMATE = { 'HasValue:{{Roommate}}': 'true' };
/** A roommate's entry is shown in place of the plain one, whoever wrote either. */
const ROOMMATE_RANK = 1e9;

function unvoiceableBecause({ asset, key }: Entry, { isReplyKey }: Sources): string | null {
  if (isReplyKey(asset.name, key)) return REPLY_ONLY;
  if (/^(?:FlowerDance_(?:Accept|Decline)|Fair_Judg|WinterStar_ReceiveGift)/.test(key))
    return IN_FESTIVAL;
  return key.endsWith('_Entry') ? notABox('a speech bubble') : null;
}

/** The file that all spouses share. Its keys do not name the speaker, but a condition can. */
function forAnySpouse(speech: Speech, { asset, key }: Entry, { library }: Sources): Speech[] {
  const plain = key.replace(/(?<=.)Roommate$/, '');
  if (plain !== key) {
    // The game reports a roommate's text under the plain key.
    const { rank = 0, when = {}, decidable = true } = speech.layer ?? {};
    const layer = { rank: ROOMMATE_RANK + rank, when: { ...when, ...WITH_ROOMMATE }, decidable };
    return [
      {
        ...speech,
        key: translationKey(asset.path, plain),
        layer,
        hints: [...speech.hints, 'Said by a roommate'],
      },
    ];
  }
  const named = key.replace(/^.*_/, '');
  const isSpouse = SPOUSES.has(named) || library.table(`Characters/Dialogue/${named}`) !== null;
  if (isSpouse) return [{ ...speech, speaker: named }];
  const lacksOwn = (spouse: string): boolean =>
    library.table(asset.path + spouse)?.has(key) !== true;
  return [{ ...speech, hints: [...speech.hints, ANY_SPOUSE] }, ...inEachVoice(speech, lacksOwn)];
}

/** One entry of Characters/Dialogue. */
export function dialogueSpeeches(entry: Entry, sources: Sources): Speech[] {
  const { asset, key } = entry;
  const owner = ownerOf(asset.name, key);
  const scene = {
    id: asset.path,
    path: ['Dialogue', asset.name],
    sortKey: `1 ${asset.name.toLowerCase()}`,
  };
  const telling = { owner, scene, unvoiceable: unvoiceableBecause(entry, sources) };
  return entrySpeeches(entry, telling, sources.library).flatMap((told) => {
    const speech = withDialogue(told, { genderFirst: !asset.name.startsWith('MarriageDialogue') });
    if (owner === null) return forAnySpouse(speech, entry, sources);
    if (!key.startsWith('WinterStar_GiveGift')) return speech;
    // The game's code writes it into a command of the festival.
    return {
      ...speech,
      key: `festival_winter25:speak ${owner} "${speech.source}"`,
      layer: undefined,
    };
  });
}
