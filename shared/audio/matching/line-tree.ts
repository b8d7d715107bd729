import { SKIP_COST } from './evidence.ts';
import { isWordless } from './reference.ts';

/** How many readings are followed at once. In a large script, more lines begin like the right one. */
const READINGS = { least: 10_000, perLine: 1.5 };
const ROOT = 0;

/** Follows every line through a recording at once. Lines that begin alike share their work. */
export class LineTree {
  readonly #units: Uint16Array;
  readonly #firstChild: Int32Array;
  readonly #sibling: Int32Array;
  readonly #endings = new Map<number, number[]>();
  /** The best score that has reached each node in this frame. */
  readonly #reached: Float32Array;
  /** The first `#count` are the readings that are still followed. */
  #nodes: Int32Array;
  #spareNodes: Int32Array;
  readonly #scores: Float32Array;
  #count = 0;
  #beam = 0;
  readonly #mostReadings: number;

  /** Wordless lines would fit everything, and are left out. */
  constructor(lines: Uint16Array[]) {
    const size = lines.reduce((sum, { length }) => sum + length, 1);
    const units = (this.#units = new Uint16Array(size));
    const firstChild = (this.#firstChild = new Int32Array(size));
    const sibling = (this.#sibling = new Int32Array(size));
    let count = 1;
    for (const [index, line] of lines.entries()) {
      if (isWordless(line)) continue;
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
    this.#mostReadings = Math.max(READINGS.least, READINGS.perLine * lines.length);
    this.#nodes = new Int32Array(count);
    this.#spareNodes = new Int32Array(count);
    this.#scores = new Float32Array(count);
  }

  /** A reading is dropped once it is `beam` behind the best one, or behind chatter. */
  start(beam: number): void {
    this.#beam = beam;
    this.#nodes[0] = ROOT;
    this.#scores[0] = 0;
    this.#count = 1;
  }

  /** Reads on through a burst. False once no line fits what has been read since the start. */
  read(table: Float32Array, unitCount: number): boolean {
    for (let from = 0; from < table.length && this.#count > 0; from += unitCount) {
      this.#keepBest(this.#step(table.subarray(from, from + unitCount)));
    }
    return this.#count > 0;
  }

  /** The lines that can end here, best first. */
  finished(): { line: number; evidence: number }[] {
    const found: { line: number; evidence: number }[] = [];
    for (let i = 0; i < this.#count; i++) {
      const lines = this.#endings.get(this.#nodes[i] ?? ROOT);
      if (lines) for (const line of lines) found.push({ line, evidence: this.#scores[i] ?? 0 });
    }
    return found.sort((a, b) => b.evidence - a.evidence);
  }

  /** Each reading stays, moves on or skips a unit. Returns the least score worth keeping. */
  #step(row: Float32Array): number {
    const [units, firstChild, sibling] = [this.#units, this.#firstChild, this.#sibling];
    const [nodes, next] = [this.#nodes, this.#spareNodes];
    const [scores, reached] = [this.#scores, this.#reached];
    const beam = this.#beam;
    let least = -beam;
    let count = 0;
    // Most of the time goes here, so the three moves are written out.
    for (let i = 0; i < this.#count; i++) {
      const node = nodes[i] ?? 0;
      const before = scores[i] ?? 0;
      const stayed = before + (row[units[node] ?? 0] ?? 0);
      if (node !== ROOT && stayed > least && stayed > (reached[node] ?? 0)) {
        if (reached[node] === -Infinity) next[count++] = node;
        reached[node] = stayed;
        least = Math.max(least, stayed - beam);
      }
      for (let child = firstChild[node] ?? 0; child; child = sibling[child] ?? 0) {
        const moved = before + (row[units[child] ?? 0] ?? 0);
        if (moved > least && moved > (reached[child] ?? 0)) {
          if (reached[child] === -Infinity) next[count++] = child;
          reached[child] = moved;
        }
        for (let second = firstChild[child] ?? 0; second; second = sibling[second] ?? 0) {
          const skipped = before - SKIP_COST + (row[units[second] ?? 0] ?? 0);
          if (skipped <= least || skipped <= (reached[second] ?? 0)) continue;
          if (reached[second] === -Infinity) next[count++] = second;
          reached[second] = skipped;
        }
      }
    }
    [this.#nodes, this.#spareNodes, this.#count] = [next, nodes, count];
    return least;
  }

  #keepBest(floor: number): void {
    const [nodes, scores, reached, count] = [this.#nodes, this.#scores, this.#reached, this.#count];
    let least = floor;
    if (count > this.#mostReadings) {
      const stride = Math.floor(count / 100);
      const some = new Float32Array(100).map((_, i) => reached[nodes[i * stride] ?? 0] ?? 0).sort();
      least = Math.max(least, some[Math.floor(100 * (1 - this.#mostReadings / count))] ?? least);
    }
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const node = nodes[i] ?? 0;
      const score = reached[node] ?? 0;
      reached[node] = -Infinity;
      if (score < least) continue;
      nodes[kept] = node;
      scores[kept++] = score;
    }
    this.#count = kept;
  }
}
