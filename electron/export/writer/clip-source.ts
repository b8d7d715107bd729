/** The stored take behind a clip. */
export interface ClipSource {
  /** A WAV file written by `encodeWav`. */
  path: string;
  /** The file's SHA-256, in hex. */
  hash: string;
  /** The line's ID, for messages. */
  label: string;
}
