import { indexNames, type LineName, type NamedLine, type NameIndex } from './file-match-names.ts';
import {
  explainsName,
  hides,
  isWithin,
  outweighs,
  readingsOf,
  spansIn,
  type Reading,
} from './file-match-readings.ts';
import {
  isNumber,
  keyOf,
  partsOf,
  withoutExtension,
  wordsOf,
  type Word,
} from './file-match-words.ts';

/** No line's name has more, and the folders further out say nothing about a file. */
const MAX_PARTS = 8;

export type FileMatch =
  | { line: string }
  /** `several`: each candidate fits. `unsure`: they fit only a part of the path, or there are none. */
  | { doubt: 'several' | 'unsure'; candidates: string[] };

export interface MatchScope {
  /** Also those that cannot take a recording, so that their files never fall to another line. */
  lines: readonly NamedLine[];
  actors: readonly string[];
  /** Folders whose files are for another script, such as the game's other languages. */
  foreignFolders: readonly string[];
}

interface Vocabulary extends NameIndex {
  people: Set<string>;
  foreign: Set<string>;
}

function textsOf(name: string | null): string[] {
  return wordsOf(name ?? '').map(({ text }) => text);
}

function idsOf(lines: NamedLine[]): string[] {
  return [...new Set(lines.map(({ id }) => id))];
}

function oneOf(lines: NamedLine[]): FileMatch {
  const [line] = lines;
  return line && lines.every(({ recording }) => recording === line.recording)
    ? { line: line.id }
    : { doubt: 'several', candidates: idsOf(lines) };
}

/** `4/10` is that line and not `battle/4/10`, unless a folder nearby hints at the longer name. */
function likeliest({ start, names }: Reading, words: Word[]): LineName[] {
  const whole = names.filter(({ reach }) => reach === 'whole');
  if (whole.length === 0) return names;
  const nearby = partsOf(words.slice(0, start)).slice(-3).flat();
  const isHinted = ({ outer }: LineName): boolean =>
    nearby.some(({ text }) => text.startsWith(outer.at(-1) ?? ''));
  return names.filter((name) => whole.includes(name) || (name.reach !== 'bare' && isHinted(name)));
}

/** Whether the path around a name says that it is about a line which the script does not have. */
function isContradicted(
  known: Vocabulary,
  name: LineName,
  { start, end }: Reading,
  words: Word[],
  first: number,
): boolean {
  const folders = partsOf(words.slice(0, Math.min(start, first))).map(keyOf);
  const id = wordsOf(name.line.id);
  const own = new Set([
    ...[...name.outer, ...partsOf(id).map(keyOf), ...id.map(({ text }) => text)],
    ...textsOf(name.line.speaker),
  ]);
  const near = folders.slice(-2).filter((folder) => !own.has(folder));
  if (name.outer.length > 0 && near.some((folder) => known.foreign.has(folder))) return true;
  if (name.reach === 'bare') {
    const rest = [...words.slice(first, start), ...words.slice(end)].map(({ text }) => text);
    return (
      near.some((folder) => isNumber(folder) || known.folders.has(folder)) ||
      rest.some((text) => !own.has(text) && known.people.has(text) && known.folders.has(text)) ||
      words.slice(first, start).some((word) => isFolderNumber(word, words[start]))
    );
  }
  if (name.reach === 'lookalike') return true;
  // Such as `2/01.wav`, the first file of a second batch.
  if (start < first && words[first]?.padded && !name.words[first - start]?.padded) return true;
  const folder = folders.at(-1) ?? '';
  if (folder === '' || own.has(folder) || isNumber(folder) || known.people.has(folder))
    return false;
  const isUnderRoot =
    name.outer.length > 1 && folders.slice(0, -1).join('/').endsWith(name.outer.join('/'));
  return known.folders.has(folder) || isUnderRoot;
}

/** In `290_va_353` the number is a folder's, and in `07 va_353` it is a running one. */
function isFolderNumber({ text, padded }: Word, next: Word | undefined): boolean {
  return isNumber(text) && !padded && !/\s/.test(next?.gap ?? '');
}

/** In `47/47_4.wav` the folder only repeats the start of the ID, so this is not take 4 of `47/47`. */
function repeatsFolder(reading: Reading, others: Reading[], words: Word[], first: number): boolean {
  return (
    reading.start === first - 1 &&
    words[reading.start]?.text === words[first]?.text &&
    others.some(({ start, end }) => start === first && end > reading.end)
  );
}

function match(known: Vocabulary, path: string): FileMatch {
  const parts = partsOf(wordsOf(withoutExtension(path))).slice(-MAX_PARTS);
  const words = parts.flat();
  // A colon is a folder's end in an ID, but outside Windows it can be part of a file's name.
  const fileName = withoutExtension(path).split(/[/\\]/).at(-1) ?? '';
  const first = Math.max(0, words.length - wordsOf(fileName).length);

  const onSheet = spansIn(known.sheetNames, words, first);
  if (onSheet.length > 0) {
    const longest = onSheet.filter((span) => !onSheet.some((other) => isWithin(span, other)));
    return oneOf(longest.flatMap(({ value }) => value));
  }

  const all = readingsOf(known, words, first);
  const fitting = all.filter((reading) =>
    explainsName(reading, words, first, { people: known.people, script: known.words }),
  );
  const isBest = (reading: Reading, _: number, rivals: Reading[]): boolean =>
    !rivals.some((other) => hides(other, reading, words) || outweighs(other, reading)) &&
    !repeatsFolder(reading, rivals, words, first);
  const meant = (fitting.length > 0 ? fitting : all)
    .filter(isBest)
    .sort((a, b) => b.end - b.start - (a.end - a.start))
    .flatMap((reading) => likeliest(reading, words).map((name) => ({ name, reading })));
  const lines = meant.map(({ name }) => name.line);
  const found = oneOf(lines);
  const isSure =
    fitting.length > 0 &&
    ('doubt' in found ||
      meant.some(({ name, reading }) => !isContradicted(known, name, reading, words, first)));
  return isSure ? found : { doubt: 'unsure', candidates: idsOf(lines) };
}

/** Finds the line that a file's path names. Where two could be meant, it chooses neither. */
export function fileMatcher(scope: MatchScope): (path: string) => FileMatch {
  const people = new Set([...scope.actors, ...scope.lines.map(({ speaker }) => speaker)]);
  const known: Vocabulary = {
    ...indexNames(scope.lines),
    people: new Set([...people].flatMap(textsOf)),
    foreign: new Set(scope.foreignFolders.map((folder) => keyOf(wordsOf(folder)))),
  };
  return (path) => match(known, path);
}
