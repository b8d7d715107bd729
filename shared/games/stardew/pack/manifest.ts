import { Refusal } from '../../../refusal.ts';
import type { ModDetails } from '../../mod-plan.ts';
import { shortHash } from '../../../text/short-hash.ts';

const VERSION = /^v?(\d{1,9})(?:\.(\d{1,9}))?(?:\.(\d{1,9}))?(-[a-z\d]+(?:[.-][a-z\d]+)*)?$/i;

/** Letters and digits that SMAPI accepts. A hash keeps names in other scripts apart. */
function idPart(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = plain.match(/[a-z\d]+/gi) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined === '' || /(?![a-zA-Z])\p{L}/u.test(plain) ? joined + shortHash(name) : joined;
}

function semanticVersion(written: string): string {
  const match = VERSION.exec(written.trim() || '1');
  const [, major = '0', minor = '0', patch = '0', label = ''] = match ?? [];
  const numbers = [major, minor, patch].map(Number).join('.');
  if (numbers === '0.0.0') {
    throw new Refusal(
      `SMAPI cannot load a mod with the version "${written}". Use one such as 1.0.0 or 1.2.0-beta.1.`,
    );
  }
  return numbers + label;
}

export function manifestOf(details: ModDetails, folderName: string): object {
  const name = details.name.trim() || folderName.trim() || 'Voices';
  const author = details.author.trim() || 'Unknown';
  return {
    Name: name,
    Author: author,
    Version: semanticVersion(details.version),
    Description: details.description.trim() || 'Voiced dialogue for Stardew Valley.',
    UniqueID: `${idPart(author)}.${idPart(name)}`,
    UpdateKeys: [],
    ContentPackFor: { UniqueID: 'Pathoschild.ContentPatcher' },
    // No minimum version: Vox Box's betas sort below the release that they are named for.
    Dependencies: [{ UniqueID: 'ichortower.VoxBox', IsRequired: true }],
  };
}
