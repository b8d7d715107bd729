import { enemyOf, enemySpeaker, PARTY, speakerFault } from '../speakers.ts';

const NO_CHARACTER = 255;

export function wholeNumber(text: string): number | null {
  const value = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
  return (value | 0) === value ? value | 0 : null;
}

/**
 * A position in `names`, read as .NET reads a member of an enum: any number will do, and the
 * numbers of a list of names are merged bit by bit into one.
 */
export function memberNumber(names: readonly string[], text: string): number | null {
  const positions = text.split(',').map((name) => names.indexOf(name.trim()));
  return positions.includes(-1) ? wholeNumber(text) : positions.reduce((a, b) => a | b);
}

/** The speaker that the game takes a word of a header for. Null if it skips the word. */
export function speakerFrom(word: string): string | null {
  const enemy = enemyOf(word);
  if (!enemy) {
    const number = word === 'NONE' ? NO_CHARACTER : memberNumber(PARTY, word);
    if (number === NO_CHARACTER) return ':';
    return number === null ? null : (PARTY[number] ?? String(number));
  }
  const battle = enemy.battle === '' ? -1 : (wholeNumber(enemy.battle) ?? 0);
  const model = String(wholeNumber(enemy.model) ?? enemy.model);
  const speaker = enemySpeaker({ battle: battle < 0 ? '' : String(battle), model });
  return speakerFault(speaker) === null ? speaker : null;
}

/** The paths that the text after `VoicePath:` means, and why the game would not find them. */
export function pathsFrom(value: string): { paths: string[]; slip: string | null } {
  const severalFolders = value.split('/').slice(1, -1).join('').includes(',');
  let folder = '';
  const meant = value.split(',').flatMap((part) => {
    const name = part.trim();
    if (name.includes('/')) folder = name.slice(0, name.lastIndexOf('/') + 1);
    return name === '' ? [] : name.includes('/') ? name : folder + name;
  });
  const paths = meant.map((path) =>
    path
      .replace(/\.(ogg|akb|akb\.bytes)$/i, '')
      .split(/[\\/]/)
      .filter((name) => name !== '' && name !== '.')
      .join('/'),
  );
  // Only the names in a list are trimmed, never its folder.
  const spaced = /^\s/.test(value) && (value.includes('/') || !value.includes(','));
  const slip = spaced
    ? 'the space after "VoicePath:" becomes part of the path'
    : severalFolders
      ? 'it takes one folder for all the names after "VoicePath:"'
      : meant.some((path) => /\.(ogg|akb|bytes)$/i.test(path))
        ? 'it adds the file’s ending to "VoicePath:" by itself'
        : null;
  return { paths: paths.filter((path) => path !== ''), slip };
}
