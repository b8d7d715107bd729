/** One spoken part of a long recording. */
export interface Part {
  /** Seconds, with safe margins. Parts are in order and do not overlap. */
  start: number;
  end: number;
  /** Null for chatter, and for speech that fits no line. */
  line: string | null;
  /** Never true without a line. */
  confident: boolean;
  /** The next best lines, best first. */
  runnersUp: string[];
}
