/** Each is well above what the game and its mods need. docs/limits.md lists them. */
export const limits = {
  /** The game's largest zone is 0.1 MB. */
  fileMegabytes: 16,
  /** One such file can hold the whole game in all seven languages: 21,219 entries. */
  workshopMegabytes: 64,
  workshopEntries: 250_000,
  /** Tags in one file. Each costs a search of the mods' folders. */
  fragments: 1000,
  fragmentCharacters: 4_000_000,
  /** The game's longest is about 2,000. */
  messageLength: 10_000,
  /** Of one zone or battle. The game's largest has under 1,000 messages. */
  blockLines: 50_000,
  /** Of one import, as messages and again as lines. The game has about 31,000 lines. */
  lines: 400_000,
  /** Each line keeps its whole message. The game has 5 million. */
  characters: 100_000_000,
  barkCharacters: 1_000_000,
  barkRowLength: 5000,
  barkRules: 5000,
  barkAlternatives: 20_000,
} as const;
