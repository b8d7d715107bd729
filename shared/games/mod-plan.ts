import type { ScriptLine } from '../script/line.ts';
import type { Language } from './game.ts';
import type { Item } from './items.ts';

export interface ModDetails {
  name: string;
  /** May be empty. */
  author: string;
  version: string;
  /** May be empty. */
  description: string;
}

/** A take as it will sound in the mod. Lines that share a recording have the same clip. */
export interface Clip {
  id: string;
  /** Seconds. */
  duration: number;
}

export interface ModLine<Address = unknown> extends ScriptLine<Address> {
  /** Null if the line has nothing to export. */
  clip: Clip | null;
}

export interface ModRequest<Address = unknown> {
  language: Language;
  details: ModDetails;
  /** The last part of the mod folder's path. */
  folderName: string;
  /** The whole script in reading order, recorded or not. */
  lines: ModLine<Address>[];
  items?: readonly Item[];
}

/** Always mono. `ogg` is Vorbis with no comments that a game would read; `wav` is 16-bit PCM. */
export interface AudioFormat {
  container: 'ogg' | 'wav';
  sampleRate: number;
  /** Seconds of silence to append. */
  padEnd: number;
}

/** Paths are relative to the mod folder and use `/`. Text is written as UTF-8. */
export type PlannedFile =
  | { kind: 'text'; path: string; text: string }
  | { kind: 'audio'; path: string; clip: string; format: AudioFormat }
  | { kind: 'silence'; path: string; seconds: number; sampleRate: number };

export interface ModWarning {
  message: string;
  /** The line it is about, if any. */
  line: string | null;
}

/** What a game wants in the mod folder. One writer carries out the plans of all games. */
export interface ModPlan {
  files: PlannedFile[];
  /** IDs of the lines that will be heard. */
  voiced: string[];
  warnings: ModWarning[];
}
