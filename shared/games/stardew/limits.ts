/**
 * docs/limits.md lists them. The figures beside them are for the game together with two of its
 * largest mods, Stardew Valley Expanded and Ridgeside Village.
 */
export const importLimits = {
  /** 2.4 MB. */
  jsonMegabytes: 16,
  jsonDepth: 64,
  /** 18,000. */
  jsonValues: 200_000,
  /** Of a key or a text, however it is made: 36,000. */
  textLength: 200_000,
  /** Of the game's files, and again of packs: 19,000. */
  entries: 150_000,
  /** 62,000. */
  lines: 400_000,
  /** An asset's lines are in memory together. */
  assetLines: 50_000,
  /** Each line keeps its whole entry: 12 million. */
  characters: 100_000_000,
  /** Counting a box once for each way that its dialogue can go: 65,000. */
  boxes: 1_000_000,
  /** Counting each time that one is followed: 200,000. */
  commands: 3_000_000,
  /** 8,000. */
  eventCommands: 100_000,
} as const;
