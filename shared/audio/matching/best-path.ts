import type { Burst } from './bursts.ts';
import { FRAMES_PER_SECOND } from './spectrogram.ts';

/** The bursts from `first` to `last` may be a take of `line`. */
export interface Candidate {
  first: number;
  last: number;
  line: number;
  evidence: number;
}

export interface Choice extends Candidate {
  /** The share of all readings of the recording that agree on this line and on both its ends. */
  certainty: number;
}

/** Neighbouring frames say much the same, so their evidence is worth less than its sum. */
const WEIGHT = 0.3;
const CHATTER = -4;
const PLACES_KEPT = 24;
/** Script order can never make up for more than this. */
const OUT_OF_REACH = 14;
const NOWHERE = -1e9;

/** How likely an actor is to go from one line to another: on, again, a little way, or anywhere. */
function orderScore(from: number, to: number, lineCount: number): number {
  const step = to - from;
  const near =
    step === 1 ? 0.45 : step === 0 ? 0.25 : (step > 0 ? 0.06 : 0.02) * 0.7 ** Math.abs(step);
  return Math.log(near + (from === NOWHERE ? 1 : 0.15) / lineCount);
}

/** A short pause is more likely to lie inside a take, and a long one between two. */
function joinScore(before: Burst | undefined, after: Burst | undefined): number {
  const seconds = ((after?.from ?? 0) - (before?.to ?? 0)) / FRAMES_PER_SECOND;
  return Math.min(4, (seconds < 0.6 ? -3.5 : -2) * Math.log(Math.max(seconds, 0.05) / 0.6));
}

function logSum(a: number, b: number): number {
  return a === -Infinity ? b : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** A pause in the recording, and the line that was read last. */
interface Place {
  line: number;
  /** Over all ways here, over all ways on, and of the best way here. */
  before: number;
  after: number;
  best: number;
  way?: Move;
  /** Kept here, so that the moves to a place that is given up go with it. */
  arrivals: Move[];
}

interface Move {
  from: Place;
  score: number;
  /** Null for a burst that is no line. */
  take: Candidate | null;
}

/** Decides splitting and matching together, with the script's order as a prior. */
export function bestPath(bursts: Burst[], candidates: Candidate[][], lineCount: number): Choice[] {
  const pauses = Array.from({ length: bursts.length + 1 }, () => new Map<number, Place>());
  pauses[0]?.set(NOWHERE, { line: NOWHERE, before: 0, after: -Infinity, best: 0, arrivals: [] });
  const kept: Place[] = [];
  const leads = new Float64Array(pauses.length).fill(-Infinity);
  const move = (from: Place, pause: number, score: number, take: Candidate | null): void => {
    leads[pause] = Math.max(leads[pause] ?? -Infinity, from.before + score);
    if (from.before + score < leads[pause] - 2 * OUT_OF_REACH) return;
    const line = take?.line ?? from.line;
    const to = pauses[pause]?.get(line) ?? {
      line,
      before: -Infinity,
      after: -Infinity,
      best: -Infinity,
      arrivals: [],
    };
    pauses[pause]?.set(line, to);
    const made = { from, score, take };
    to.arrivals.push(made);
    to.before = logSum(to.before, from.before + score);
    if (from.best + score > to.best) Object.assign(to, { best: from.best + score, way: made });
  };
  const likeliest = (pause: number): Place[] => {
    const places = [...(pauses[pause]?.values() ?? [])].sort((a, b) => b.before - a.before);
    const least = (places[0]?.before ?? 0) - OUT_OF_REACH;
    pauses[pause]?.clear();
    const likely = places.slice(0, PLACES_KEPT).filter(({ before }) => before > least);
    kept.push(...likely);
    return likely;
  };

  for (let first = 0; first < bursts.length; first++) {
    const places = likeliest(first);
    // Chatter runs on over short pauses as a line does.
    const runsOn = first > 0 ? Math.max(0, joinScore(bursts[first - 1], bursts[first])) : 0;
    for (const from of places) {
      move(from, first + 1, CHATTER + (from.way?.take === null ? runsOn - CHATTER / 2 : 0), null);
    }
    for (const take of candidates[first] ?? []) {
      let score = take.evidence * WEIGHT;
      for (let i = first; i < take.last; i++) score += joinScore(bursts[i], bursts[i + 1]);
      for (const from of places) {
        move(from, take.last + 1, score + orderScore(from.line, take.line, lineCount), take);
      }
    }
  }

  const ends = likeliest(bursts.length);
  const all = ends.reduce((sum, { before }) => logSum(sum, before), -Infinity);
  for (const end of ends) end.after = 0;
  const certainties = new Map<Candidate | null, number>();
  for (const { arrivals, after } of kept.reverse()) {
    if (after === -Infinity) continue;
    for (const { from, score, take } of arrivals) {
      from.after = logSum(from.after, score + after);
      const share = Math.exp(from.before + score + after - all);
      certainties.set(take, (certainties.get(take) ?? 0) + share);
    }
  }
  const path: Choice[] = [];
  for (let way = ends.sort((a, b) => b.best - a.best)[0]?.way; way; way = way.from.way) {
    if (way.take) path.push({ ...way.take, certainty: certainties.get(way.take) ?? 0 });
  }
  return path.reverse();
}
