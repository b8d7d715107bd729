import type { Scene, ScriptLine } from '../../script/line.ts';
import type { ImportProblem } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { assetPath, type Asset } from './content/asset.ts';
import type { Dialogue } from './dialogue/conversation.ts';
import type { Fault } from './dialogue/fault.ts';
import { variantsOf } from './dialogue/variants.ts';

/** A dialogue entry or an event command: a text that the game shows under one key. */
export interface Speech {
  /** What the IDs of its lines start with. */
  id: string;
  key: string | null;
  speaker: string | null;
  source: string;
  entry: string;
  scene: Scene;
  hints: string[];
  unvoiceable: string | null;
  dialogue: Dialogue;
}

const SHARED = 'Not exported: Vox Box cannot tell it from another text in its place';

/** Collects the lines and scenes of an import. */
export class ScriptDraft {
  readonly scenes = new Map<string, Scene>();
  readonly lines = new Map<string, ScriptLine<StardewAddress>>();
  readonly problems: ImportProblem[] = [];
  readonly #sceneSizes = new Map<string, number>();

  reportFault({ file }: Asset, entry: string, { severity, message }: Fault): void {
    this.problems.push({ severity, file, message: `The entry "${entry}" ${message}` });
  }

  add(asset: Asset, speech: Speech): void {
    const { speaker, source, entry, scene } = speech;
    const { variants, faults } = variantsOf(speech.dialogue);
    for (const fault of faults) this.reportFault(asset, entry, fault);
    for (const { text, placeholders, hints, keyed, unvoiceable, ...place } of variants) {
      const id = `${speech.id}#${place.index}${place.variant === null ? '' : `~${place.variant}`}`;
      // A command that an event repeats has one key, and so one recording.
      if (this.lines.has(id)) continue;
      const order = this.#sceneSizes.get(scene.id) ?? 0;
      this.#sceneSizes.set(scene.id, order + 1);
      this.scenes.set(scene.id, scene);
      const appearances = speech.unvoiceable === null ? place.appearances : [];
      const shared = appearances.length > 0 && !appearances.some(({ alone }) => alone);
      this.lines.set(id, {
        id,
        speaker,
        text,
        placeholders,
        source,
        scene: scene.id,
        order,
        origin: assetPath(asset),
        entry,
        hints: [...new Set([...hints, ...speech.hints, ...(shared ? [SHARED] : [])])],
        unvoiceable: speech.unvoiceable ?? unvoiceable,
        address: {
          ...place,
          key: keyed ? speech.key : null,
          appearances,
        },
      });
    }
  }
}
