import type { ModPlan, ModRequest } from '../../mod-plan.ts';
import type { StardewAddress } from '../address.ts';

export interface VoicePatch {
  /** Whose on/off switch and included file it belongs to. */
  character: string | null;
  /** One element of a content file's `Changes`. */
  patch: { When?: Record<string, string> } & Record<string, unknown>;
}

/** Voice data and line expressions. `readKeys` are the keys that have a line reading. */
export function planVoices(
  request: ModRequest<StardewAddress>,
  readKeys: ReadonlySet<string>,
): ModPlan & { patches: VoicePatch[] } {
  void [request, readKeys];
  return { patches: [], files: [], voiced: [], warnings: [] };
}
