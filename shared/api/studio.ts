import { z } from 'zod';
import type { Language } from '../games/game.ts';
import type { ModDetails } from '../games/mod-plan.ts';
import { shortText } from '../script/decision.ts';
import { filePath } from './files.ts';

/** A browser gives a device a new ID for each origin, so its label is kept too. */
const device = z.object({ id: z.string(), label: z.string() });
export type Device = z.infer<typeof device>;

/** With no program, the take's copy is shown in its folder. */
const audioEditor = z.object({ name: shortText, program: filePath.nullable() });
export type AudioEditor = z.infer<typeof audioEditor>;

/** What one person prefers on one machine, whatever the project. */
export const preferences = z.object({
  /** Signs this person's takes and decisions. */
  name: shortText,
  theme: z.enum(['dark', 'light']),
  /** Null for the system's default. */
  input: device.nullable(),
  output: device.nullable(),
  holdToTalk: z.boolean(),
  countIn: z.boolean(),
  autoAdvance: z.boolean(),
  /** Null until the user has been asked. */
  audioEditor: audioEditor.nullable(),
  /** The keys that differ from the usual ones, by command. */
  keys: z.record(z.string().max(100), z.string().max(100)),
});
export type Preferences = z.infer<typeof preferences>;

export const DEFAULT_PREFERENCES: Preferences = {
  name: '',
  theme: 'dark',
  input: null,
  output: null,
  holdToTalk: false,
  countIn: false,
  autoAdvance: false,
  audioEditor: null,
  keys: {},
};

export const newProject = z.object({
  folder: filePath,
  game: z.string(),
  language: z.string().optional(),
  name: shortText.optional(),
  author: shortText.optional(),
});
export type NewProject = z.infer<typeof newProject>;

export interface GameInfo {
  id: string;
  title: string;
  languages: readonly Language[];
  scriptHelp: readonly string[];
  installHelp: readonly string[];
  exampleId: string;
}

export interface ProjectInfo {
  folder: string;
  game: GameInfo;
  language: Language;
  details: ModDetails;
  /** Why the last backup failed. */
  backupTrouble: { damaged: boolean; message: string } | null;
  /** The actor whose copy this is; null if it has the whole script. */
  actor: string | null;
  /** It was opened from a pack, so it has someone to send its work back to. */
  opened: boolean;
}

export const recentProject = z.object({
  folder: z.string(),
  name: z.string(),
  game: z.string(),
  /** Where this machine last exported it. */
  modFolder: z.string().optional(),
});
export type RecentProject = z.infer<typeof recentProject>;

export interface StudioState {
  project: ProjectInfo | null;
  preferences: Preferences;
  recent: (RecentProject & { missing: boolean })[];
  games: GameInfo[];
  /** Where new projects go unless the user chooses a place. */
  projectsFolder: string;
  /** A pack that was double-clicked, or named on the command line. */
  offeredPack: string | null;
  nativeDialogs: boolean;
}
