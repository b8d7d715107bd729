export const start = `
  CREATE TABLE project (
    id TEXT NOT NULL PRIMARY KEY,
    game TEXT NOT NULL,
    language TEXT NOT NULL,
    actor TEXT, -- whose copy this is; null for a copy with the whole script
    opened INTEGER, -- the clock when it was opened from a pack; null for an original
    clock INTEGER NOT NULL DEFAULT 0 -- the latest stamp of a line or a scene
  ) STRICT;

  -- The script, as the imports left it. In a merge, the version with the later stamp wins.

  CREATE TABLE scenes (
    id TEXT NOT NULL PRIMARY KEY,
    path TEXT NOT NULL, -- JSON
    sort_key TEXT NOT NULL,
    stamp INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE lines (
    n INTEGER PRIMARY KEY, -- for joins within this copy; only id means anything outside it
    id TEXT NOT NULL UNIQUE,
    scene TEXT NOT NULL REFERENCES scenes,
    scene_order REAL NOT NULL,
    origin TEXT NOT NULL,
    entry TEXT NOT NULL,
    speaker TEXT,
    text TEXT NOT NULL,
    placeholders TEXT NOT NULL, -- JSON
    source TEXT NOT NULL,
    hints TEXT NOT NULL, -- JSON
    unvoiceable TEXT,
    optional INTEGER NOT NULL,
    address TEXT NOT NULL, -- JSON
    stamp INTEGER NOT NULL,
    gone INTEGER NOT NULL -- a line is never deleted, since a take may yet arrive for it
  ) STRICT;
  CREATE INDEX lines_by_origin ON lines (origin, entry);
  CREATE INDEX lines_gone ON lines (id) WHERE gone;

  -- Facts. Rows are added and never changed, so two copies merge by union.

  CREATE TABLE takes (
    id TEXT NOT NULL PRIMARY KEY,
    line TEXT NOT NULL REFERENCES lines (id),
    text TEXT NOT NULL,
    solo INTEGER NOT NULL, -- made while its line was recorded separately
    actor TEXT NOT NULL,
    hash TEXT NOT NULL,
    sample_rate INTEGER NOT NULL,
    frames INTEGER NOT NULL,
    analysis TEXT NOT NULL, -- JSON; kept, so that a later Cuebooth cannot move an approved trim
    file_name TEXT,
    created_at TEXT NOT NULL,
    stamp INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX takes_by_stamp ON takes (stamp);
  CREATE INDEX takes_by_actor ON takes (actor, id);

  CREATE TABLE decisions (
    id TEXT NOT NULL PRIMARY KEY,
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    field TEXT NOT NULL,
    value TEXT NOT NULL, -- JSON
    author TEXT NOT NULL,
    stamp INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX decisions_by_subject ON decisions (kind, subject, stamp, id);
  CREATE INDEX decisions_by_stamp ON decisions (stamp);

  -- What has passed between this copy and another, so that a pack can hold only what is new.
  CREATE TABLE exchanged (
    peer TEXT NOT NULL, -- an actor's name, or '' for the copy that this one was opened from
    kind TEXT NOT NULL, -- line, take or decision
    id TEXT NOT NULL,
    received INTEGER NOT NULL, -- it came from the peer, so the peer certainly has it
    PRIMARY KEY (peer, kind, id)
  ) STRICT, WITHOUT ROWID;

  -- Derived from the tables above, in the transaction that changes them.

  CREATE TABLE line_states (
    n INTEGER PRIMARY KEY REFERENCES lines,
    position INTEGER NOT NULL DEFAULT 0,
    scene TEXT NOT NULL,
    speaker TEXT,
    share_key TEXT,
    status TEXT NOT NULL,
    hidden INTEGER NOT NULL, -- optional, and not included
    take TEXT,
    take_count INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX line_states_by_position ON line_states (position, hidden, status);
  CREATE INDEX line_states_by_scene ON line_states (scene);
  CREATE INDEX line_states_by_speaker ON line_states (speaker, position, status, hidden);
  CREATE INDEX line_states_by_status ON line_states (status, position);
  CREATE INDEX line_states_by_share ON line_states (share_key) WHERE share_key IS NOT NULL;

  CREATE TABLE take_states (
    id TEXT NOT NULL PRIMARY KEY REFERENCES takes,
    line TEXT NOT NULL REFERENCES lines (id),
    text TEXT NOT NULL,
    solo INTEGER NOT NULL,
    share_key TEXT,
    verdict TEXT,
    rank INTEGER NOT NULL,
    slip INTEGER NOT NULL,
    binned INTEGER NOT NULL,
    flags TEXT NOT NULL -- JSON: the checks that it fails as it is edited now
  ) STRICT;
  CREATE INDEX take_states_flagged ON take_states (id, flags) WHERE flags != '[]';
  CREATE INDEX take_states_to_retake ON take_states (id) WHERE verdict = 'retake';
  CREATE INDEX take_states_by_line ON take_states (line);
  CREATE INDEX take_states_by_share ON take_states (share_key) WHERE share_key IS NOT NULL;

  -- Its rowid is lines.n, and both columns are folded.
  CREATE VIRTUAL TABLE line_search USING fts5 (
    words, ref, tokenize = 'trigram case_sensitive 1', columnsize = 0
  );
`;
