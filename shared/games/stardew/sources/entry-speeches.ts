import type { Scene } from '../../../script/line.ts';
import { assetPath, characterName, translationKey } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import { isFilledIn } from '../dialogue/spoken-box.ts';
import { CHANGING_KEY, type Entry, type Speech } from '../speech.ts';

export const NO_KEY = 'The game shows it with no key for Vox Box to find.';
export const IN_FESTIVAL =
  'During a festival, Vox Box gets the same key for everything that anyone says in passing.';

export function sceneAt(rank: number, ...path: string[]): Scene {
  return { id: path.join('/'), path, sortKey: `${rank} ${path.slice(1).join(' ').toLowerCase()}` };
}

/** `owner` is the internal name of whoever says the entry. */
type Telling = Pick<Speech, 'scene'> & Partial<Speech> & { owner: string | null };

/** Each text of an entry as a dialogue of its own, by default under the entry's translation key. */
export function entrySpeeches(
  { asset, key, wordings }: Entry,
  { owner, ...telling }: Telling,
  library: Library,
): Speech[] {
  return wordings.map(({ text, file, pack, name, hint, layer }) => ({
    id: `${asset.path}:${key}`,
    key: translationKey(asset.path, key),
    name,
    layer,
    speaker: owner === null ? null : characterName(owner),
    source: text,
    file,
    pack,
    ...telling,
    hints: [...(hint === null ? [] : [hint]), ...(telling.hints ?? [])],
    unvoiceable: telling.unvoiceable ?? (isFilledIn(asset.path + key) ? CHANGING_KEY : null),
    dialogue: {
      texts: [text],
      genderFirst: true,
      inEvent: false,
      replies: owner === null ? null : library.table(assetPath({ kind: 'dialogue', name: owner })),
      library,
    },
  }));
}

export function withDialogue(speech: Speech, changes: Partial<Speech['dialogue']>): Speech {
  return { ...speech, dialogue: { ...speech.dialogue, ...changes } };
}
