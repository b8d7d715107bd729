const add = (row: 'NEW' | 'OLD', amount: number): string => `
  INSERT INTO tallies VALUES
    ('scene', ${row}.scene, ${row}.status, ${row}.hidden, ${amount}),
    ('speaker', coalesce(${row}.speaker, ''), ${row}.status, ${row}.hidden, ${amount})
  ON CONFLICT DO UPDATE SET lines = lines + excluded.lines;`;

export const tallies = `
  ALTER TABLE scenes ADD position INTEGER NOT NULL DEFAULT 0;
  UPDATE scenes
  SET position = coalesce((SELECT min(position) FROM line_states WHERE scene = scenes.id), 0);

  -- Counts of line_states, so that totals and progress cost the same at any size.
  CREATE TABLE tallies (
    kind TEXT NOT NULL, -- scene or speaker
    name TEXT NOT NULL, -- '' for no speaker
    status TEXT NOT NULL,
    hidden INTEGER NOT NULL,
    lines INTEGER NOT NULL,
    PRIMARY KEY (kind, name, status, hidden)
  ) STRICT, WITHOUT ROWID;
  INSERT INTO tallies
    SELECT 'scene', scene, status, hidden, count(*) FROM line_states GROUP BY 2, 3, 4
    UNION ALL
    SELECT 'speaker', coalesce(speaker, ''), status, hidden, count(*) FROM line_states GROUP BY 2, 3, 4;
  CREATE TRIGGER tally_insert AFTER INSERT ON line_states BEGIN ${add('NEW', 1)} END;
  CREATE TRIGGER tally_delete AFTER DELETE ON line_states BEGIN ${add('OLD', -1)} END;
  CREATE TRIGGER tally_update AFTER UPDATE OF scene, speaker, status, hidden ON line_states
  BEGIN ${add('OLD', -1)} ${add('NEW', 1)} END;
`;
