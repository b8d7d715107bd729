const isWork = (row: string): string =>
  `${row}.speaker IS NOT NULL AND ${row}.status NOT IN ('skipped', 'unvoiceable')`;

/** No other line that counts has the same value in `column`. */
const isAlone = (row: string, column: string): string => `NOT EXISTS (
  SELECT 1 FROM line_states AS other
  WHERE other.${column} = ${row}.${column} AND other.n != ${row}.n AND ${isWork('other')}
    AND +other.speaker = ${row}.speaker)`;

const MILLISECONDS = 'frames * 1000 / sample_rate';

const add = (row: 'NEW' | 'OLD', sign: number): string => `
  INSERT INTO workloads
    SELECT ${row}.speaker, ${sign}, ${sign} * ${row}.words, ${sign} * ${row}.letters, 0
    WHERE ${isWork(row)} AND ${isAlone(row, 'share_key')}
  ON CONFLICT DO UPDATE SET recordings = recordings + excluded.recordings,
    words = words + excluded.words, letters = letters + excluded.letters;
  UPDATE workloads
  SET milliseconds = milliseconds + ${sign} * (SELECT ${MILLISECONDS} FROM takes WHERE id = ${row}.take)
  WHERE ${row}.take IS NOT NULL AND speaker = ${row}.speaker AND ${isWork(row)}
    AND ${isAlone(row, 'take')};`;

export const workloads = `
  CREATE INDEX line_states_by_take ON line_states (take, share_key, status, position, hidden)
  WHERE take IS NOT NULL;

  ALTER TABLE line_states ADD words INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE line_states ADD letters INTEGER NOT NULL DEFAULT 0;
  UPDATE line_states SET (words, letters) = (
    SELECT length(text) - length(replace(text, ' ', '')) + 1, length(text)
    FROM lines WHERE lines.n = line_states.n);

  -- What each character has to record. Lines that share a recording count once.
  CREATE TABLE workloads (
    speaker TEXT NOT NULL PRIMARY KEY,
    recordings INTEGER NOT NULL,
    words INTEGER NOT NULL,
    letters INTEGER NOT NULL,
    milliseconds INTEGER NOT NULL -- of the picked takes
  ) STRICT, WITHOUT ROWID;
  INSERT INTO workloads
    SELECT speaker, count(*), sum(words), sum(letters), 0
    FROM (SELECT * FROM line_states AS s WHERE ${isWork('s')} GROUP BY coalesce(share_key, n))
    GROUP BY speaker;
  UPDATE workloads SET milliseconds = (
    SELECT coalesce(sum(${MILLISECONDS}), 0) FROM takes WHERE id IN (
      SELECT take FROM line_states AS s WHERE s.speaker = workloads.speaker AND ${isWork('s')}));
  CREATE TRIGGER workload_insert AFTER INSERT ON line_states WHEN ${isWork('NEW')}
  BEGIN ${add('NEW', 1)} END;
  CREATE TRIGGER workload_delete AFTER DELETE ON line_states BEGIN ${add('OLD', -1)} END;
  CREATE TRIGGER workload_update AFTER UPDATE OF speaker, share_key, status, take, words, letters
  ON line_states BEGIN ${add('OLD', -1)} ${add('NEW', 1)} END;
`;
