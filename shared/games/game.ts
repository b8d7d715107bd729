import type { Scene, ScriptLine } from '../script/line.ts';
import type { Disk } from './disk.ts';
import type { GameInstall } from './install.ts';
import type { Item, ItemType } from './items.ts';
import type { GameLog } from './log.ts';
import type { AttachmentSlots, ModPlan, ModRequest, Packaging } from './mod-plan.ts';

export interface Language {
  /** As the game spells it; stored in the project. */
  code: string;
  name: string;
  /** Other spellings that `--language` accepts, in lower case. */
  aliases: string[];
  /** BCP 47, for fonts, screen readers and speech. */
  tag: string;
  /** The Windows code page in which a file that is not Unicode is read. */
  legacyEncoding: string;
}

/** Something that an import left out or had to assume. The rest is imported. */
export interface ImportProblem {
  /** An error means that lines were left out. */
  severity: 'warning' | 'error';
  file: string;
  /** Full sentences with the cause and the way out. It is shown after the file's path. */
  message: string;
}

/**
 * The part of the script that an import speaks for. Stored lines inside it that the import no
 * longer has are gone; stored lines outside it are left alone.
 */
export interface Coverage {
  origin: string;
  /** Null for the whole origin; a list where the input is a partial file. */
  entries: string[] | null;
}

/** Something that an import will not guess. The part it is about is left out until it is answered. */
export interface ImportQuestion {
  /** Short, because the command line takes it as `--answer ID=VALUE`. */
  id: string;
  file: string;
  question: string;
  choices: { value: string; label: string }[];
}

export interface ScriptRequest {
  disk: Disk;
  /** The files and folders that the user chose. Each exists. */
  paths: string[];
  language: Language;
  /** By the ID of their question. */
  answers?: Readonly<Record<string, string>>;
  /** The project's items before this import. */
  items?: readonly Item[];
  /**
   * Takes finished lines, with their scenes, off the reader's hands, so that a huge script is never
   * all in memory. A reader need not use it, and leaves out of its result what it has handed over.
   */
  handOver?: (part: Pick<Script, 'scenes' | 'lines'>) => void;
  /** Call once per file. It throws when the user cancels, so call it outside any `try`. */
  progress(done: number, total: number, label: string): void;
}

export interface Script<Address = unknown> {
  scenes: Scene[];
  /** IDs are unique. */
  lines: ScriptLine<Address>[];
  coverage: Coverage[];
  /** How many messages or dialogue entries were read, those with nothing to speak included. */
  entryCount: number;
  problems: ImportProblem[];
  questions?: ImportQuestion[];
  /** Items to set, such as the rules of an imported bark file. */
  items?: Item[];
}

export interface ItemLinesRequest<Address = unknown> {
  items: readonly Item[];
  language: Language;
  /** The imported lines of one message or dialogue entry, in order. */
  scriptLines: (origin: string, entry: string) => ScriptLine<Address>[];
}

/** Everything that Cuebooth knows about one game. */
export interface Game<Address = unknown> {
  id: string;
  title: string;
  /** The first is the default. */
  languages: readonly [Language, ...Language[]];
  /** Steps that tell a newcomer how to get the script out of the game. */
  scriptHelp: readonly string[];
  /** Steps that tell a packager how to hear an exported mod in the game. */
  installHelp: readonly string[];
  /** A line ID to show as an example in the search box. */
  exampleId: string;
  /** Throws a `Refusal` when the paths hold no script at all for this language. */
  readScript(request: ScriptRequest): Script<Address>;
  packaging?: Packaging;
  attachments?: AttachmentSlots;
  install?: GameInstall;
  log?: GameLog;
  itemTypes?: readonly ItemType[];
  /**
   * The lines that items add to the script, such as barks. Lines may use imported scenes. The core
   * gives them an origin of its own, and drops any whose ID the imported script has.
   */
  linesFromItems?(request: ItemLinesRequest<Address>): Pick<Script<Address>, 'scenes' | 'lines'>;
  /** Equal for the lines of a scene of which a player meets only one; null for any other line. */
  momentOf(line: ScriptLine<Address>): unknown[] | null;
  /** A blip is a very short sound that the game repeats while text is typed out. */
  isBlip?(lineId: string): boolean;
  /** How the game finds this line: extra fields of `cuebooth lines --json`, also searchable. */
  lookupOf(address: Address, language: Language): Record<string, string | number | boolean | null>;
  /** Throws a `Refusal` when the details would give a mod that the game cannot load. */
  planMod(request: ModRequest<Address>): ModPlan;
}
