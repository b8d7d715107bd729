import { baseName } from '../../disk.ts';
import { item, itemsOf, type Item } from '../../items.ts';
import { fileStemOf } from '../pack/audio-files.ts';
import { chosenLines, slotChoiceType, slotOf } from '../slots/slot-choice.ts';
import type { Line, Match } from './match-lists.ts';

export type FileMatch = Omit<Match, 'sound'> & { file: string };

interface Placing {
  voices: Map<string, string[]>;
  /** The choices that make shared slots sound as they did in the pack. */
  choices: Item[];
  /** IDs of lines that were given a file because they come first. */
  guessed: string[];
  /** Files of shared slots, with nothing to tell which text was read. */
  unsure: Set<string>;
}

const hasOneText = ({ lines }: FileMatch): boolean =>
  lines.every(({ text }) => text === lines[0]?.text);

function isNamedAfter(file: string, line: Line): boolean {
  return baseName(file).replace(/(?:-\d+)?\.\w+$/, '') === fileStemOf(line);
}

/** Gives each file to the lines whose words it most likely holds. */
export function placeFiles(matches: FileMatch[], items: readonly Item[]): Placing {
  const placing: Placing = { voices: new Map(), choices: [], guessed: [], unsure: new Set() };
  const chosen = chosenLines(items);
  const words = new Map<string, string>();
  for (const match of matches) {
    const { file, lines } = match;
    const read = hasOneText(match) ? lines[0] : lines.find((line) => isNamedAfter(file, line));
    if (read) words.set(file, read.text);
  }

  const inSharedSlots = new Set<string>();
  for (const match of matches.toSorted((a, b) => Number(a.spare) - Number(b.spare))) {
    const { file, lines, spare } = match;
    const known = hasOneText(match)
      ? lines[0]
      : (lines.find(({ text }) => text === words.get(file)) ??
        lines.find(({ id }) => chosen.has(id)));
    const read = known ?? lines.find(({ address }) => !address.rivals);
    if (!read) placing.unsure.add(file);
    else if (!known) placing.guessed.push(read.id);
    for (const { id, address } of lines.filter(({ text }) => text === read?.text)) {
      placing.voices.set(id, [...new Set([...(placing.voices.get(id) ?? []), file])]);
      if (address.rivals && !spare) inSharedSlots.add(id);
    }
  }

  const settled = itemsOf(items, slotChoiceType);
  placing.choices = [...Map.groupBy(inSharedSlots, slotOf)]
    .filter(([slot]) => !settled.has(slot))
    .map(([slot, lines]) => item(slotChoiceType, slot, { lines }));
  return placing;
}
