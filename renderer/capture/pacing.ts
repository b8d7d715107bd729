/** A recording runs on this long after its key, so that no last syllable is cut. */
export const TAIL_SECONDS = 0.35;
/** How often sound goes to the core. A crash can lose about this much. */
export const SEND_EVERY_MS = 100;
/** A backlog is sent in pieces of about ten seconds. */
export const MAX_CHUNKS_PER_REQUEST = 1000;
