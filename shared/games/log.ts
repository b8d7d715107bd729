import type { ScriptLine } from '../script/line.ts';
import { count } from '../text/count.ts';
import type { Disk } from './disk.ts';
import type { ItemLinesRequest } from './game.ts';
import type { Item } from './items.ts';
import type { ModDetails } from './mod-plan.ts';

/** What a project needs in order to have some lines that it lacks. */
export interface Addition {
  items: Item[];
  /** IDs of the new lines that must never share a recording, whoever is cast in them. */
  separate: string[];
}

export function allAdditions(additions: readonly Addition[]): Addition {
  return {
    items: additions.flatMap(({ items }) => items),
    separate: additions.flatMap(({ separate }) => separate),
  };
}

/** Something that the log says about the mod as a whole. */
export interface Finding {
  tone: 'done' | 'info' | 'warning' | 'error';
  /** Full sentences with the cause and the way out. */
  message: string;
}

const MOST_QUOTED = 5;
const LONGEST_QUOTE = 300;

/** One finding that quotes the first few of many messages, or none if there are none. */
export function quoting(
  tone: Finding['tone'],
  heading: string,
  quotes: Iterable<string>,
): Finding[] {
  const distinct = [...new Set(quotes)];
  if (distinct.length === 0) return [];
  const rows = distinct.slice(0, MOST_QUOTED).map((quote) => `• ${quote.slice(0, LONGEST_QUOTE)}`);
  const rest = distinct.length - rows.length;
  if (rest > 0) rows.push(`The log has ${count(rest, 'more', 'more')}.`);
  return [{ tone, message: [heading, ...rows].join('\n') }];
}

/** A line that the game would have played in place of a missing one. */
export interface VariantOffer {
  id: string;
  label: string;
  /** The log suggests that one recording will not do. */
  advised: boolean;
  addition: Addition;
}

/** A line that the game asked for and did not find. */
export interface Miss {
  id: string;
  /** As the game spells it. */
  file: string;
  /** As the log has them. The script's own words are shown where it has the line. */
  speaker: string | null;
  text: string;
  times: number;
  /** Null if the script has the line, or cannot be given it. */
  addition: Addition | null;
  variants: VariantOffer[];
  /** Why the game lacks the file although a take is approved. It may look at the disk. */
  whyAbsent(): string;
}

export interface LogRequest<Address = unknown> extends ItemLinesRequest<Address> {
  /** The log may be empty, and may end in the middle of a message. */
  text: string;
  /** Where the log is, which for some games leads to their settings and mods. */
  file: string;
  disk: Disk;
  details: ModDetails;
  /** Where this machine exports the mod. It may not exist. */
  modFolder: string;
  /** Imported or made from items. */
  lineById: (id: string) => ScriptLine<Address> | undefined;
}

export interface LogReading {
  findings: Finding[];
  /** Newest first, each line once. */
  misses: Miss[];
}

/** Reads the log that a game writes while it runs. */
export interface GameLog<Address = unknown> {
  fileName: string;
  /** Completes "Choose the …": the folder that holds the log. */
  folderName: string;
  /** Steps that tell a newcomer how to get a useful log. */
  help: readonly string[];
  /** False if the game never logs which lines it looks for, so that there are only findings. */
  listsLines: boolean;
  /** Throws a `Refusal` when the text is not this game's log. */
  read(request: LogRequest<Address>): LogReading;
}
