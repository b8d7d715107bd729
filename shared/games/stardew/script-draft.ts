import type { Scene, ScriptLine } from '../../script/line.ts';
import { allowance, checkLimit } from '../allowance.ts';
import type { ImportProblem, Script } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { foldAsset } from './content/asset.ts';
import { hasDynamicDialogue } from './dialogue/dynamic-dialogue.ts';
import type { Fault } from './dialogue/fault.ts';
import { variantsOf, type Variant } from './dialogue/variants.ts';
import { importLimits } from './limits.ts';
import { entryName, originOf } from './origins.ts';
import type { Entry, Speech } from './speech.ts';

const UNVERIFIED =
  "Its key is unverified, because a mod's own command shows it: try one in the game first";

/** A text with no line would let the recording of the text below it play. */
const WORDLESS: Variant = {
  text: '...',
  placeholders: [],
  hints: [],
  unvoiceable: 'This version of the entry has no words that could be read.',
  keyed: true,
  index: 0,
  variant: null,
  cycle: 1,
  appearances: [],
};

/** In a scene that several imports add to, a pack's lines follow the game's. */
const PACK_ORDER = 1_000_000;

interface AssetLines {
  scenes: Map<string, Scene>;
  lines: ScriptLine<StardewAddress>[];
}

type Part = Pick<Script<StardewAddress>, 'scenes' | 'lines'>;

/** Collects the lines and scenes of an import, asset by asset. */
export class ScriptDraft {
  readonly problems: ImportProblem[] = [];
  readonly #byAsset = new Map<string, AssetLines>();
  readonly #ids = new Set<string>();
  readonly #sceneSizes = new Map<string, number>();
  readonly #reported = new Set<string>();
  readonly #spendBoxes = allowance(importLimits.boxes, 'dialogue boxes in one import');
  readonly #spendLines = allowance(importLimits.lines, 'lines in one import');
  readonly #spendCharacters = allowance(importLimits.characters, 'characters in one import');

  readonly report = (file: string, entry: string, { severity, message }: Fault): void => {
    const problem = { severity, file, message: `The entry "${entry}" ${message}` };
    if (!this.#reported.has(file + problem.message)) this.problems.push(problem);
    this.#reported.add(file + problem.message);
  };

  /** Gives up an asset's lines, and the scenes that they are in. */
  take(asset: string): Part {
    const own = this.#byAsset.get(foldAsset(asset));
    this.#byAsset.delete(foldAsset(asset));
    return { scenes: [...(own?.scenes.values() ?? [])], lines: own?.lines ?? [] };
  }

  add(entry: Entry, speech: Speech): void {
    const { speaker, source, scene, pack, layer, file } = speech;
    const { variants, faults } = variantsOf(speech.dialogue, (boxes) =>
      this.#spendBoxes(file, boxes.length),
    );
    for (const fault of faults) this.report(file, entryName(entry), fault);
    const wordless =
      variants.length === 0 && layer && !layer.voiceOnly && speech.name && speech.key;
    const unverified =
      speech.unvoiceable === null && (speech.unverified === true || hasDynamicDialogue(source));
    const own: AssetLines = this.#byAsset.get(foldAsset(entry.asset.path)) ?? {
      scenes: new Map(),
      lines: [],
    };
    this.#byAsset.set(foldAsset(entry.asset.path), own);
    const patched =
      entry.asset.kind !== 'events' && entry.wordings.some((each) => each.pack !== null);
    for (const { text, placeholders, hints, keyed, unvoiceable, ...place } of wordless
      ? [WORDLESS]
      : variants) {
      const variant = [speech.name, place.variant].filter(Boolean).join('+') || null;
      const id = `${speech.id}#${place.index}${variant === null ? '' : `~${variant}`}`;
      // A command that an event repeats has one key, and so one recording.
      if (this.#ids.has(id)) continue;
      this.#ids.add(id);
      checkLimit(file, own.lines.length + 1, importLimits.assetLines, 'lines in one asset');
      this.#spendLines(file, 1);
      this.#spendCharacters(file, Math.max(source.length, text.length) + id.length);
      const order = this.#sceneSizes.get(scene.id) ?? 0;
      this.#sceneSizes.set(scene.id, order + 1);
      own.scenes.set(scene.id, scene);
      own.lines.push({
        id,
        speaker,
        text,
        placeholders,
        source,
        scene: scene.id,
        order: patched ? PACK_ORDER + order : order,
        ...originOf(entry, pack),
        hints: [...new Set([...hints, ...speech.hints, ...(unverified ? [UNVERIFIED] : [])])],
        unvoiceable: speech.unvoiceable ?? unvoiceable,
        ...((wordless || speech.optional) && { optional: true }),
        address: {
          ...place,
          key: keyed ? speech.key : null,
          variant,
          appearances: speech.unvoiceable === null ? place.appearances : [],
          ...(layer && { layer }),
          ...(unverified && { unverified }),
        },
      });
    }
  }
}
