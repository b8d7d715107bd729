const add = (row: 'NEW' | 'OLD', amount: number): string => `
  INSERT INTO tallies VALUES
    ('scene', ${row}.scene, ${row}.status, ${row}.hidden, ${amount}),
    ('speaker', coalesce(${row}.speaker, ''), ${row}.status, ${row}.hidden, ${amount})
  ON CONFLICT DO UPDATE SET lines = lines + excluded.lines;`;

export const scale = `
  ALTER TABLE scenes ADD position INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX lines_gone ON lines (id) WHERE gone;
  DROP INDEX line_states_by_position;
  DROP INDEX line_states_by_scene;
  DROP INDEX line_states_by_speaker;
  CREATE INDEX line_states_by_position ON line_states (position, hidden, status);
  CREATE INDEX line_states_by_scene ON line_states (scene);
  CREATE INDEX line_states_by_speaker ON line_states (speaker, position, status, hidden);
  CREATE INDEX line_states_by_status ON line_states (status, position);

  -- Counts of line_states, so that totals and progress cost the same at any size.
  CREATE TABLE tallies (
    kind TEXT NOT NULL, -- scene or speaker
    name TEXT NOT NULL, -- '' for no speaker
    status TEXT NOT NULL,
    hidden INTEGER NOT NULL,
    lines INTEGER NOT NULL,
    PRIMARY KEY (kind, name, status, hidden)
  ) STRICT, WITHOUT ROWID;
  CREATE TRIGGER tally_insert AFTER INSERT ON line_states BEGIN ${add('NEW', 1)} END;
  CREATE TRIGGER tally_delete AFTER DELETE ON line_states BEGIN ${add('OLD', -1)} END;
  CREATE TRIGGER tally_update AFTER UPDATE OF scene, speaker, status, hidden ON line_states
  BEGIN ${add('OLD', -1)} ${add('NEW', 1)} END;
`;
