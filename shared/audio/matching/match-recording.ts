import type { Part } from '../../api/split.ts';
import { bestPath, type Candidate, type Choice } from './best-path.ts';
import { hear, type Burst } from './bursts.ts';
import { findCandidates } from './candidates.ts';
import { LineTree } from './line-tree.ts';
import { Listener } from './listener.ts';
import { partsOf, withUnmatched, type Run } from './parts.ts';
import type { Reference } from './reference.ts';
import type { Spectrogram } from './spectrogram.ts';

export interface Recording {
  sound: Spectrogram;
  duration: number;
}

const LESSONS = 3;
/** The voice is learnt from a few stretches of a long recording. */
const LESSON = { stretches: 4, bursts: 50 };
const RUNNERS_UP = 3;

function lessonOf(bursts: Burst[]): Burst[] {
  const stride = Math.ceil(bursts.length / LESSON.stretches);
  return bursts.filter((_, i) => i % stride < LESSON.bursts);
}

function framesOf(bursts: Burst[], { first, last }: Candidate): number {
  return bursts.slice(first, last + 1).reduce((sum, { from, to }) => sum + to - from, 0);
}

/** The spoken parts of a recording, with no line for any. */
export function unmatchedParts({ sound, duration }: Recording): Part[] {
  const { bursts } = hear(sound);
  return partsOf(bursts, withUnmatched(bursts, []), duration);
}

/** `ids` names the lines of `reference`, which are in the order that they would be read in. */
export function matchRecording(
  { sound, duration }: Recording,
  reference: Reference,
  ids: string[],
  progress: (done: number) => void = () => undefined,
): Part[] {
  const hearing = hear(sound);
  const { bursts } = hearing;
  const listener = new Listener(sound, hearing, reference);
  const tree = new LineTree(reference.lines);
  const lesson = lessonOf(bursts);
  const work = LESSONS * lesson.length + bursts.length;
  let done = 0;
  const search = (among: Burst[]): [Choice[], Candidate[][]] => {
    const found = findCandidates(among, listener, tree, (share) =>
      progress((done + share * among.length) / work),
    );
    done += among.length;
    const path = bestPath(among, found, ids.length);
    return [path, found];
  };
  listener.allowance = 1;
  for (let round = 0; round < LESSONS; round++) {
    const [takes] = search(lesson);
    listener.learn(
      lesson,
      takes.filter(({ certainty }) => certainty > 0.9),
    );
  }
  listener.allowance = 1;
  const [path, candidates] = search(bursts);
  const takes = path.map((take): Run => ({
    first: take.first,
    last: take.last,
    line: ids[take.line] ?? null,
    confident: take.certainty > 0.98 && take.evidence / framesOf(bursts, take) > 0.1,
    runnersUp: [],
  }));
  const runs = withUnmatched(bursts, takes).map((run) => {
    const rivals = candidates
      .slice(run.first, run.last + 1)
      .flat()
      .filter(({ line, last }) => last <= run.last && ids[line] !== run.line)
      .sort((a, b) => b.evidence - a.evidence)
      .flatMap(({ line }) => ids[line] ?? []);
    return { ...run, runnersUp: [...new Set(rivals)].slice(0, RUNNERS_UP) };
  });
  return partsOf(bursts, runs, duration);
}
