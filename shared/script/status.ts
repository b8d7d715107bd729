import type { Verdict } from './decision.ts';

export const STATUSES = [
  'unrecorded',
  'recorded',
  'approved',
  'retake',
  'changed',
  'skipped',
  'unvoiceable',
] as const;
export type Status = (typeof STATUSES)[number];

/** How many lines have each status. */
export type Tally = Partial<Record<Status, number>>;

export interface Progress {
  /** Lines that want a voice: all but the skipped and the unvoiceable. */
  total: number;
  /** Lines with a usable take, approved or not. */
  recorded: number;
  approved: number;
}

export function progressOf(tally: Tally): Progress {
  const { unrecorded = 0, recorded = 0, approved = 0, retake = 0, changed = 0 } = tally;
  return {
    total: unrecorded + recorded + approved + retake + changed,
    recorded: recorded + approved,
    approved,
  };
}

export function sumTallies(tallies: Iterable<Tally>): Tally {
  const sum: Tally = {};
  for (const tally of tallies) {
    for (const status of STATUSES) {
      const lines = tally[status];
      if (lines) sum[status] = (sum[status] ?? 0) + lines;
    }
  }
  return sum;
}

/** What decides between the takes of a line. */
export interface Contender {
  id: string;
  /** The words it was read against. */
  text: string;
  verdict: Verdict['kind'] | null;
  /** When it was made or last picked, whichever is later. */
  rank: number;
  /** It looks like an accidental tap, and nobody has picked it. */
  slip: boolean;
}

/**
 * The take that stands for a line. A take of today's words beats one of older words; then an
 * approved take beats the rest, so a new take never silently replaces it; then the latest wins.
 */
export function pickedTake<Take extends Contender>(text: string, takes: Take[]): Take | null {
  const merits = (take: Take): boolean[] => [
    take.verdict === 'approved' || !take.slip,
    take.text === text,
    take.verdict === 'approved',
  ];
  const compare = (a: Take, b: Take): number => {
    const [ofA, ofB] = [merits(a), merits(b)];
    const differing = ofA.findIndex((merit, index) => merit !== ofB[index]);
    if (differing >= 0) return ofA[differing] ? -1 : 1;
    return b.rank - a.rank || (a.id < b.id ? -1 : 1);
  };
  return takes.toSorted(compare)[0] ?? null;
}

export function statusOf(
  line: { text: string; unvoiceable: boolean; skipped: boolean },
  picked: Contender | null,
): Status {
  if (line.unvoiceable) return 'unvoiceable';
  if (line.skipped) return 'skipped';
  if (!picked) return 'unrecorded';
  if (picked.text !== line.text) return 'changed';
  return picked.verdict ?? 'recorded';
}
