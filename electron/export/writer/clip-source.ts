import type { Mastering } from '../../../shared/audio/mastering/master.ts';

/** The stored take behind a clip, and what is done to it. */
export interface ClipSource {
  /** A WAV file written by `encodeWav`. */
  path: string;
  /** The file's SHA-256, in hex. */
  hash: string;
  /** The line's ID, for messages. */
  label: string;
  /** Null for sound that is finished already, and is only encoded. */
  mastering: Mastering | null;
}
