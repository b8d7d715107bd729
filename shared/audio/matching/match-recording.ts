import type { Part } from '../../api/split.ts';
import { bestPath, type Candidate, type Choice } from './best-path.ts';
import { hear, type Burst } from './bursts.ts';
import { findCandidates } from './candidates.ts';
import { isConfident } from './confidence.ts';
import { LineTree } from './line-tree.ts';
import { Listener } from './listener.ts';
import { partsOf, withUnmatched, type Run } from './parts.ts';
import type { Reference } from './reference.ts';
import { withRunnersUp } from './runners-up.ts';
import type { Spectrogram } from './spectrogram.ts';
import { withWordless } from './wordless.ts';

export interface Recording {
  sound: Spectrogram;
  duration: number;
}

/** The voice is learnt twice, from a few stretches of the recording with this many bursts each. */
const LESSONS = [12, 45];
const STRETCHES = 4;
/** A lesson can spare the takes that start badly, and is much quicker without them. */
const LESSON_BEAM = 50;
const BEAM = 115;

function lessonOf(bursts: Burst[], length: number): Burst[] {
  const stride = Math.ceil(bursts.length / STRETCHES);
  return bursts.filter((_, i) => i % stride < length);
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
  progress: (done: number) => void,
): Part[] {
  const hearing = hear(sound);
  const { bursts } = hearing;
  if (bursts.length === 0) return [];
  const listener = new Listener(sound, hearing, reference);
  const tree = new LineTree(reference.lines);
  const lessons = LESSONS.map((length) => lessonOf(bursts, length));
  const work = lessons.flat().length + bursts.length;
  let done = 0;
  const search = (among: Burst[], beam: number): [Choice[], Candidate[][]] => {
    const found = findCandidates(among, listener, tree, beam, (share) =>
      progress((done + share * among.length) / work),
    );
    done += among.length;
    const path = bestPath(among, found, ids.length);
    return [path, found];
  };
  for (const lesson of lessons) {
    const [takes] = search(lesson, LESSON_BEAM);
    listener.learn(
      lesson,
      takes.filter(({ certainty }) => certainty > 0.9),
    );
  }
  const [path, candidates] = search(bursts, BEAM);
  const takes = path.map((take, i): Run => ({
    first: take.first,
    last: take.last,
    line: ids[take.line] ?? null,
    confident: isConfident(take, path.slice(Math.max(0, i - 3), i + 4), bursts, listener),
    runnersUp: [],
  }));
  const runs = withWordless(withUnmatched(bursts, takes), bursts, reference, ids);
  return partsOf(bursts, withRunnersUp(runs, candidates, ids), duration);
}
