import type { Scene, ScriptLine } from '../script/line.ts';
import type { Script, ScriptRequest } from './game.ts';

type Part<Address> = Pick<Script<Address>, 'scenes' | 'lines'>;

/** Enough for the cost of storing a part not to matter. */
const LINES_PER_PART = 1000;

/** Hands finished lines over in parts. What is left in `rest` belongs in the reader's result. */
export class ScriptParts<Address> {
  readonly #handOver: ScriptRequest['handOver'];
  readonly #scenes = new Map<string, Scene>();
  #lines: ScriptLine<Address>[] = [];

  constructor({ handOver }: Pick<ScriptRequest, 'handOver'>) {
    this.#handOver = handOver;
  }

  get rest(): Part<Address> {
    return { scenes: [...this.#scenes.values()], lines: this.#lines };
  }

  add({ scenes, lines }: Part<Address>): void {
    for (const scene of scenes) this.#scenes.set(scene.id, scene);
    for (const line of lines) this.#lines.push(line);
    if (!this.#handOver || this.#lines.length < LINES_PER_PART) return;
    this.#handOver(this.rest);
    this.#scenes.clear();
    this.#lines = [];
  }
}
