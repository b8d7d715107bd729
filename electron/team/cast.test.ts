import { expect, test } from 'vitest';
import { tone } from '../../shared/audio/tone.testing.ts';
import { testProject } from '../project/project.testing.ts';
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
