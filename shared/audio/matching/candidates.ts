import type { Candidate } from './best-path.ts';
import type { Burst } from './bursts.ts';
import type { LineTree } from './line-tree.ts';
import type { Listener } from './listener.ts';
import { FRAMES_PER_SECOND } from './spectrogram.ts';

const LONGEST_PAUSE = 4 * FRAMES_PER_SECOND;
const LONGEST_TAKE = 120 * FRAMES_PER_SECOND;
/** For one run of bursts. Lines that sound the same count as one, so that order can choose. */
const MOST_SOUNDS = 8;
const MOST_LINES = 200;

/** For each burst, the lines that may start with it. */
export function findCandidates(
  bursts: Burst[],
  listener: Listener,
  tree: LineTree,
  beam: number,
  progress: (done: number) => void,
): Candidate[][] {
  const tables = new Map<number, Float32Array>();
  return bursts.map((start, first) => {
    if (first % 8 === 0) progress(first / bursts.length);
    const found: Candidate[] = [];
    tree.start(beam);
    for (let last = first, end = start.from; last < bursts.length; last++) {
      const burst = bursts[last];
      if (!burst || burst.from - end > LONGEST_PAUSE || burst.to - start.from > LONGEST_TAKE) break;
      end = burst.to;
      const table = tables.get(last) ?? listener.evidence(burst);
      tables.set(last, table);
      if (!tree.read(table, listener.reference.unitCount)) break;
      const lines = tree.finished().slice(0, MOST_LINES);
      const least = [...new Set(lines.map(({ evidence }) => evidence))][MOST_SOUNDS] ?? -Infinity;
      for (const line of lines) if (line.evidence > least) found.push({ first, last, ...line });
    }
    tables.delete(first);
    return found;
  });
}
