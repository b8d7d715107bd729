import { SKIP_COST } from './evidence.ts';
import { ANY_UNIT } from './voice-model.ts';

/** A reading is dropped this far behind the best one, or this far behind free speech. */
const BEAM = 70;
const HOPELESS = 60;
const MOST_READINGS = 2500;
const ROOT = 0;

/** Follows every line through a recording at once. Lines that begin alike share their work. */
export class LineTree {
  readonly #units: Uint16Array;
  readonly #firstChild: Int32Array;
  readonly #sibling: Int32Array;
  readonly #endings = new Map<number, number[]>();
  /** The best score that has reached each node in this frame. */
  readonly #reached: Float32Array;
  #nodes: number[] = [];
  #scores: number[] = [];

  /** Lines with no unit but `ANY_UNIT` would fit everything, and are left out. */
  constructor(lines: Uint16Array[]) {
    const size = lines.reduce((sum, { length }) => sum + length, 1);
    const units = (this.#units = new Uint16Array(size));
    const firstChild = (this.#firstChild = new Int32Array(size));
    const sibling = (this.#sibling = new Int32Array(size));
    let count = 1;
    for (const [index, line] of lines.entries()) {
      if (line.every((unit) => unit === ANY_UNIT)) continue;
      let node = ROOT;
      for (const unit of line) {
        let child = firstChild[node] ?? 0;
        while (child && units[child] !== unit) child = sibling[child] ?? 0;
        if (!child) {
          child = count++;
          units[child] = unit;
          sibling[child] = firstChild[node] ?? 0;
          firstChild[node] = child;
        }
        node = child;
      }
      if (!this.#endings.get(node)?.push(index)) this.#endings.set(node, [index]);
    }
    this.#reached = new Float32Array(count).fill(-Infinity);
  }

  start(): void {
    this.#nodes = [ROOT];
    this.#scores = [0];
  }

  /** Reads on through a burst. False once no line fits what has been read since the start. */
  read(table: Float32Array, unitCount: number): boolean {
    for (let row = 0; row < table.length && this.#nodes.length > 0; row += unitCount) {
      this.#step(table, row);
    }
    return this.#nodes.length > 0;
  }

  /** The lines that can end here, best first. */
  finished(): { line: number; evidence: number }[] {
    return this.#nodes
      .flatMap((node, i) =>
        (this.#endings.get(node) ?? []).map((line) => ({ line, evidence: this.#scores[i] ?? 0 })),
      )
      .sort((a, b) => b.evidence - a.evidence);
  }

  #step(table: Float32Array, row: number): void {
    const [units, firstChild, sibling] = [this.#units, this.#firstChild, this.#sibling];
    const [nodes, scores, reached] = [this.#nodes, this.#scores, this.#reached];
    const next: number[] = [];
    let least = -HOPELESS;
    const reach = (node: number, before: number): void => {
      const score = before + (table[row + (units[node] ?? 0)] ?? 0);
      const known = reached[node] ?? 0;
      if (score < least || score <= known) return;
      if (known === -Infinity) next.push(node);
      reached[node] = score;
      if (score - BEAM > least) least = score - BEAM;
    };
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i] ?? 0;
      const score = scores[i] ?? 0;
      if (node !== ROOT) reach(node, score);
      for (let child = firstChild[node] ?? 0; child; child = sibling[child] ?? 0) {
        reach(child, score);
        for (let second = firstChild[child] ?? 0; second; second = sibling[second] ?? 0) {
          reach(second, score - SKIP_COST);
        }
      }
    }
    if (next.length > MOST_READINGS) {
      const stride = Math.floor(next.length / 100);
      const some = new Float32Array(100).map((_, i) => reached[next[i * stride] ?? 0] ?? 0).sort();
      least = Math.max(least, some[Math.floor(100 * (1 - MOST_READINGS / next.length))] ?? least);
    }
    nodes.length = scores.length = 0;
    for (const node of next) {
      const score = reached[node] ?? 0;
      reached[node] = -Infinity;
      if (score < least) continue;
      nodes.push(node);
      scores.push(score);
    }
  }
}
