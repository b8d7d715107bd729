import type { Scene, ScriptLine } from '../../script/line.ts';
import type { ImportProblem } from '../game.ts';
import type { StardewAddress } from './address.ts';
import { hasDynamicDialogue } from './dialogue/dynamic-dialogue.ts';
import type { Fault } from './dialogue/fault.ts';
import { variantsOf, type Variant } from './dialogue/variants.ts';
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

/** Collects the lines and scenes of an import. */
export class ScriptDraft {
  readonly scenes = new Map<string, Scene>();
  readonly lines = new Map<string, ScriptLine<StardewAddress>>();
  readonly problems: ImportProblem[] = [];
  readonly #sceneSizes = new Map<string, number>();
  readonly #reported = new Set<string>();

  readonly report = (file: string, entry: string, { severity, message }: Fault): void => {
    const problem = { severity, file, message: `The entry "${entry}" ${message}` };
    if (!this.#reported.has(file + problem.message)) this.problems.push(problem);
    this.#reported.add(file + problem.message);
  };

  add(entry: Entry, speech: Speech): void {
    const { speaker, source, scene, pack, layer } = speech;
    const { variants, faults } = variantsOf(speech.dialogue);
    for (const fault of faults) this.report(speech.file, entryName(entry), fault);
    const wordless =
      variants.length === 0 && layer && !layer.voiceOnly && speech.name && speech.key;
    const unverified =
      speech.unvoiceable === null && (speech.unverified === true || hasDynamicDialogue(source));
    const patched =
      entry.asset.kind !== 'events' && entry.wordings.some((each) => each.pack !== null);
    for (const { text, placeholders, hints, keyed, unvoiceable, ...place } of wordless
      ? [WORDLESS]
      : variants) {
      const variant = [speech.name, place.variant].filter(Boolean).join('+') || null;
      const id = `${speech.id}#${place.index}${variant === null ? '' : `~${variant}`}`;
      // A command that an event repeats has one key, and so one recording.
      if (this.lines.has(id)) continue;
      const order = this.#sceneSizes.get(scene.id) ?? 0;
      this.#sceneSizes.set(scene.id, order + 1);
      this.scenes.set(scene.id, scene);
      this.lines.set(id, {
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
