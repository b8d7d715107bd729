import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tone } from '../../shared/audio/tone.testing.ts';
import { damaged } from '../../shared/damage.testing.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { jobContext } from '../jobs/job-context.ts';
import { applyFacts } from '../project/apply-facts.ts';
import { testProject } from '../project/project.testing.ts';
import { readFacts } from '../project/read-facts.ts';
import { readJournal } from './journal.ts';

test('the journal gives back every take and decision, whatever their text', async () => {
  const { project, db, decide, record } = await testProject({ 2: ['One.'] });
  const take = await record('2/0', tone(200, 0.05));
  const notes = await fc.sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 20 });
  for (const note of ['a\nb\r\u2028"', ...notes]) await decide(changesTo('line', '2/0', { note }));
  const { takes, decisions } = readJournal(project.folder);
  expect(takes).toMatchObject([{ id: take, line: '2/0', frames: 2400 }]);
  expect(decisions.toSorted((a, b) => (a.id < b.id ? -1 : 1))).toEqual(
    readFacts(db, 'decisions').filter(({ kind }) => kind === 'line'),
  );
});

test('damage to one entry of the journal never keeps another from being restored', async () => {
  const { project, record } = await testProject({ 2: ['One.', 'Two.'] });
  const journal = join(project.folder, 'backups/journal.jsonl');
  await record('2/0', tone(200, 0.05));
  const first = readFileSync(journal);
  const later = await record('2/1', tone(300, 0.05));
  const rest = readFileSync(journal).subarray(first.length);
  const { db } = await testProject();
  await fc.assert(
    fc.property(damaged(first), (bytes) => {
      writeFileSync(journal, Buffer.concat([bytes, rest]));
      db.exec('BEGIN');
      try {
        const { takes } = applyFacts(db, readJournal(project.folder), jobContext());
        expect(takes.map(({ id }) => id)).toContain(later);
      } finally {
        db.exec('ROLLBACK');
      }
    }),
    {
      seed: 1,
      numRuns: 200,
      examples: [[Buffer.from(String(first).replace('"line":"2/0"', '"line":"2/9"'))]],
    },
  );
});
