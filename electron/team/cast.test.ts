import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tone } from '../../shared/audio/tone.testing.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { testProject } from '../project/project.testing.ts';
import { lineChanges } from '../script/line-changes.ts';
import { allLines } from '../script/list-lines.ts';
import { lineFacts } from '../states/line-facts.ts';
import { takeById } from '../takes/list-takes.ts';
import { castOf } from './cast.ts';
import { castChanges, removalChanges } from './casting.ts';

const SCRIPT = {
  2: ['Odo: Ring the bell.', 'Odo: Ring the bell.', 'Odo: Again!', 'Sedge: Hot soup.', 'Clonk.'],
};

test('a shared recording counts once towards the work of a character and their actor', async () => {
  const { project, db, decide, record } = await testProject(SCRIPT);
  await decide(castChanges(db, 'Odo', 'Bo'));
  await decide(castChanges(db, 'sedge', 'BO'));
  await record('2/0', tone(440, 1.5));
  expect(castOf(project)).toMatchObject({
    characters: [
      {
        name: 'Odo',
        actor: 'Bo',
        tally: { recorded: 2, unrecorded: 1 },
        recordings: 2,
        words: 4,
        seconds: 1.5,
      },
      { name: 'Sedge', actor: 'Bo', recordings: 1, words: 2, seconds: 0 },
    ],
    actors: [
      { name: 'Ann' },
      { name: 'Bo', characters: ['Odo', 'Sedge'], recordings: 3, words: 6 },
    ],
  });
});

test('an actor who leaves frees their parts', async () => {
  const { project, db, decide } = await testProject(SCRIPT);
  await decide(castChanges(db, 'Odo', 'Bo'));
  await decide(removalChanges(db, 'Bo'));
  expect(castOf(project)).toMatchObject({
    characters: [{ actor: null }, { actor: null }],
    actors: [],
  });
});

/** The totals, counted from the lines. */
function recount(db, name) {
  const lines = allLines(db, { speaker: name }).filter(({ status }) => status !== 'skipped');
  const texts = new Map(lines.map(({ id, text }) => [lineFacts(db, id).shareKey ?? id, text]));
  const takes = [...new Set(lines.flatMap(({ take }) => take ?? []))];
  return {
    recordings: texts.size,
    words: [...texts.values()].join(' ').match(/\S+/g)?.length ?? 0,
    seconds: takes.reduce((sum, id) => sum + takeById(db, id).duration, 0),
  };
}

test('the kept totals equal a recount, whatever happens to the lines', async () => {
  const { project, db, decide, record, importZones, picked } = await testProject(SCRIPT);
  const message = fc.constantFrom('Odo: Ring the bell.', 'Odo: Again!', 'Sedge: Again!', 'Clonk.');
  const step = fc.record({
    kind: fc.nat(7),
    index: fc.nat(3),
    on: fc.boolean(),
    zone: fc.array(message, { minLength: 4, maxLength: 5 }),
  });
  for (const { kind, index, on, zone } of await fc.sample(step, { seed: 3, numRuns: 150 })) {
    const line = `2/${index}`;
    const rule = (ruling) => decide(lineChanges(db, [line], ruling));
    await [
      () => record(line, tone(440, on ? 0.25 : 0.5)),
      () => rule({ skipped: on }),
      () => rule({ skipped: false }),
      () => rule({ separate: on }),
      () => rule({ speaker: on ? 'Odo' : 'Sedge' }),
      () => importZones({ 2: zone }),
      () => picked(line) && decide(changesTo('take', picked(line), { binned: true })),
      () => decide(changesTo('character', 'Sedge', { mergedInto: on ? 'Odo' : null })),
    ][kind]();
    for (const each of castOf(project).characters) {
      expect(each).toMatchObject(recount(db, each.name));
    }
  }
});
