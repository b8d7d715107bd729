export const team = `
  -- The actor whose copy this is; null for a copy with the whole script.
  ALTER TABLE project ADD actor TEXT;
  -- The clock when this copy was opened from a pack; null for an original.
  ALTER TABLE project ADD opened INTEGER;
  -- The latest stamp of a line or a scene.
  ALTER TABLE project ADD clock INTEGER NOT NULL DEFAULT 0;

  -- When an import last changed it. In a merge, the later version wins.
  ALTER TABLE scenes ADD stamp INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE lines ADD stamp INTEGER NOT NULL DEFAULT 0;

  -- What has passed between this copy and another, so that a pack can hold only what is new.
  CREATE TABLE exchanged (
    peer TEXT NOT NULL, -- an actor's name, or '' for the copy that this one was opened from
    kind TEXT NOT NULL, -- line, take or decision
    id TEXT NOT NULL,
    received INTEGER NOT NULL, -- it came from the peer, so the peer certainly has it
    PRIMARY KEY (peer, kind, id)
  ) STRICT, WITHOUT ROWID;
`;
