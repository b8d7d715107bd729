import type { Scene } from '../../script/line.ts';
import type { Allowance } from '../allowance.ts';
import type { Layer } from './address.ts';
import type { AssetName } from './content/asset.ts';
import type { Library, Wording } from './content/library.ts';
import type { Dialogue } from './dialogue/conversation.ts';
import type { Fault } from './dialogue/fault.ts';
import type { ScriptPlace } from './events/follow-event.ts';
import type { RouteLines } from './sources/routes.ts';

export const CHANGING_KEY =
  "Its key holds words from the player's save, so it differs for every player.";

/** One key of an asset. */
export interface Place {
  asset: AssetName;
  key: string;
}

/** With every text that it can have. */
export interface Entry extends Place {
  wordings: Wording[];
}

/** What is known of the whole script while its entries are read. */
export interface Sources {
  library: Library;
  spendCommands: Allowance;
  isReplyKey: (assetName: string, key: string) => boolean;
  /** Whether a `[DynamicDialogue]` tag picks the entry. */
  isDynamicOption: (asset: string, key: string) => boolean;
  parentsOf: (fork: ScriptPlace) => ScriptPlace[];
  routes: RouteLines;
  report: (file: string, entry: string, fault: Fault) => void;
}

/** A dialogue entry or an event command: a text that the game shows under one key. */
export interface Speech extends Pick<Wording, 'file' | 'pack'> {
  /** What the IDs of its lines start with. */
  id: string;
  key: string | null;
  /** Tells it from the entry's other texts, in the IDs of its lines. */
  name?: string | null;
  layer?: Layer;
  speaker: string | null;
  source: string;
  scene: Scene;
  hints: string[];
  unvoiceable: string | null;
  optional?: boolean;
  unverified?: boolean;
  dialogue: Dialogue;
}
