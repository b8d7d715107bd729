export const review = `
  -- JSON: the checks that the take fails as it is edited now.
  ALTER TABLE take_states ADD flags TEXT NOT NULL DEFAULT '[]';
  CREATE INDEX take_states_flagged ON take_states (id, flags) WHERE flags != '[]';
  CREATE INDEX take_states_to_retake ON take_states (id) WHERE verdict = 'retake';
  CREATE INDEX takes_by_actor ON takes (actor, id);
`;
