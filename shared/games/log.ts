/** Reads the log that a game writes while it runs. */
export interface GameLog {
  fileName: string;
}
