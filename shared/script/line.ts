import type { SpokenText } from './spoken-text.ts';

/**
 * One clip that the game can play: a message, page, choice, dialogue box, variant or bark.
 * `Address` is whatever the game's exporter needs to place the clip; it is stored as JSON.
 */
export interface ScriptLine<Address = unknown> extends SpokenText {
  /** Made from the game's key, never from a position in a list. Takes are attached by it. */
  id: string;
  /** Null where the script does not say. */
  speaker: string | null;
  /** The whole message or dialogue entry as the script has it, markup included. */
  source: string;
  scene: string;
  /** Sorts the lines of one scene. */
  order: number;
  /** The zone, battle or asset that the line was read from. See `Coverage`. */
  origin: string;
  /** The message number or dialogue key within `origin`. */
  entry: string;
  /** Short notes for the actor, such as "Happy", "Page 2 of 3" or "If the player is female". */
  hints: string[];
  /** Why the engine can never play this line, as a sentence; null if it can. */
  unvoiceable: string | null;
  /** Few mods voice it, so it is skipped and out of sight until someone includes or records it. */
  optional?: boolean;
  address: Address;
}

/** A leaf of the script tree, whose lines read in order. */
export interface Scene {
  id: string;
  /** Labels from the root of the tree down to the scene itself. */
  path: string[];
  /** Orders the tree. Runs of digits compare as numbers. */
  sortKey: string;
}
