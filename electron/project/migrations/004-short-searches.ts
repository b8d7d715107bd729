export const shortSearches = `
  -- With two line breaks after the words, every letter and pair of letters starts a trigram.
  -- One more ends the ID in ref, even where no key follows it.
  UPDATE line_search
  SET words = words || char(10, 10), ref = iif(instr(ref, char(10)), ref, ref || char(10));
  CREATE VIRTUAL TABLE line_trigrams USING fts5vocab (line_search, instance);
`;
