/** The way out of every input that lacks IDs: this is the one export that covers everything. */
export const EXPORT_AGAIN =
  'In the game folder’s Memoria.ini, set Enabled = 1 and Translation = 1 under [Export], start the game once in the project’s language, and import the game folder.';
