import { shortHash } from '../../../text/short-hash.ts';

/** Letters and digits that SMAPI accepts. A hash keeps names in other scripts apart. */
export function asciiName(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = plain.match(/[a-z\d]+/gi) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined === '' || /(?![a-zA-Z])\p{L}/u.test(plain) ? joined + shortHash(name) : joined;
}
