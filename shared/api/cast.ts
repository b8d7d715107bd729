import type { Tally } from '../script/status.ts';

/** Lines that share a recording count once in `recordings`, `words` and `seconds`. */
export interface Workload {
  tally: Tally;
  recordings: number;
  /** Letters, in a language that is written without spaces. */
  words: number;
  /** The length of the picked takes, as stored. */
  seconds: number;
}

export interface Character extends Workload {
  name: string;
  actor: string | null;
  description: string;
  pronunciation: string;
  reference: string | null;
}

export interface Actor extends Workload {
  name: string;
  /** Empty if the credits use `name`. */
  credit: string;
  characters: string[];
}

export interface Cast {
  /** Those with the most to record first. */
  characters: Character[];
  actors: Actor[];
  wordUnit: 'Words' | 'Letters';
}
