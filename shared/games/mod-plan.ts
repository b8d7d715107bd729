import type { ScriptLine } from '../script/line.ts';
import type { Language } from './game.ts';
import type { Item, ItemType } from './items.ts';

export interface ModDetails {
  name: string;
  /** May be empty. */
  author: string;
  version: string;
  /** May be empty. */
  description: string;
}

export type ModForm = 'testing' | 'release';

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

/** An actor who is heard in the mod. */
export interface Credit {
  /** As they wish to be credited. */
  name: string;
  /** Largest part first. Empty if none of their lines has a speaker. */
  characters: string[];
}

export interface ModRequest<Address = unknown> {
  language: Language;
  details: ModDetails;
  /** The last part of the mod folder's path. */
  folderName: string;
  /** The whole script in reading order, recorded or not. */
  lines: ModLine<Address>[];
  items?: readonly Item[];
  /** In the order of their names. */
  credits?: readonly Credit[];
  /** For a game whose mods have two forms: replaces the project's choice for this export. */
  form?: ModForm | undefined;
}

/** Always mono. `ogg` is Vorbis with no comments that a game would read; `wav` is 16-bit PCM. */
export interface AudioFormat {
  container: 'ogg' | 'wav';
  sampleRate: number;
  /** Seconds of silence to append. */
  padEnd: number;
}

/**
 * Paths are relative to the mod folder and use `/`. Text is written as UTF-8.
 * An attachment is finished sound, written as stereo Ogg Vorbis at its own level. A `wrapped` file
 * goes through the game's `Packaging` once it is encoded.
 */
export type PlannedFile =
  | { kind: 'text'; path: string; text: string }
  | { kind: 'audio'; path: string; clip: string; format: AudioFormat; wrapped?: boolean }
  | {
      kind: 'attachment';
      path: string;
      attachment: string;
      label: string;
      sampleRate: number;
      wrapped?: boolean;
    }
  | { kind: 'silence'; path: string; seconds: number; sampleRate: number };

export interface ModWarning {
  message: string;
  /** The line it is about, if any. */
  line: string | null;
  /** The game would reject the mod, so it is not exported. */
  severity?: 'error';
}

/** What a game wants in the mod folder. One writer carries out the plans of all games. */
export interface ModPlan {
  files: PlannedFile[];
  /** IDs of the lines that will be heard. */
  voiced: string[];
  /** What makes the mod worth exporting even with no line, such as "2 soundtracks". */
  extras?: string[];
  warnings: ModWarning[];
}

/** A game's own container for sound, and the files that the game leaves in a mod's folder. */
export interface Packaging {
  wrap(encoded: Uint8Array): Uint8Array;
  /** Null if the bytes are not such a container. */
  unwrap(bytes: Uint8Array): Uint8Array | null;
  /** Where the game keeps a wrapped copy of this file, to play in its place. Null if it keeps none. */
  copyOf(path: string): string | null;
  /** A list of the mod's files that the game believes more than the disk. */
  fileList: {
    path: string;
    /** Null if the list is right for a mod with these files. */
    update(list: Uint8Array, paths: string[]): string | null;
  };
}

/** Finished sound that is kept in the project, outside any line. */
export interface Attachment {
  /** The hash of the stored WAV file. Packs and backups find it by this field's name. */
  attachment: string;
  fileName: string;
  /** Seconds. */
  duration: number;
  sampleRate: number;
}

/** The places in a game that take an attachment. Each is the key of an item of `type`. */
export interface AttachmentSlots {
  type: ItemType<Attachment>;
  keys: readonly string[];
}
