import { assetPath, characterName, ownerOf, type Asset } from '../content/asset.ts';
import type { Library } from '../content/library.ts';
import type { Speech } from '../script-draft.ts';

const REPLY_ONLY =
  'The game uses this entry only after a question, and Vox Box finds it under the line that asks.';

/** The entries of one asset in Characters/Dialogue. */
export function dialogueSpeeches(
  asset: Asset,
  library: Library,
  isReplyKey: (assetName: string, key: string) => boolean,
): Speech[] {
  const path = assetPath(asset);
  const scene = {
    id: path,
    path: ['Dialogue', asset.name],
    sortKey: `1 ${asset.name.toLowerCase()}`,
  };
  const married = asset.name.startsWith('MarriageDialogue');
  return [...asset.table].map(([entry, source]) => {
    const owner = ownerOf(asset.name, entry);
    // In the file that all spouses share, the game reports a roommate's text under the plain key.
    const reported = owner === null ? entry.replace(/(?<=.)Roommate$/, '') : entry;
    return {
      id: `${path}:${entry}`,
      key: `${path.replaceAll('/', '\\')}:${reported}`,
      speaker: owner === null ? null : characterName(owner),
      source,
      entry,
      scene,
      hints: owner === null ? ['Said by any spouse: one recording plays for them all'] : [],
      unvoiceable: isReplyKey(asset.name, entry) ? REPLY_ONLY : null,
      dialogue: {
        texts: [source],
        genderFirst: !married,
        inEvent: false,
        replies:
          owner === null ? null : library.table(assetPath({ kind: 'dialogue', name: owner })),
        library,
      },
    };
  });
}
