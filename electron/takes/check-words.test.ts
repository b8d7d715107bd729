import { expect, test } from 'vitest';
import { testProject } from '../project/project.testing.ts';
import { allLines } from '../script/list-lines.ts';
import { recordingOf } from '../split/split.testing.ts';
import { checkWords } from './check-words.ts';
import { takeById } from './list-takes.ts';
import { moveChanges } from './take-changes.ts';

const LINES = [
  'The ferry leaves when the evening bell has rung.',
  'Nobody has eaten a thing since yesterday morning.',
];

test("a take of the next line's words is flagged, until it is moved there", async () => {
  const { project, db, record, decide } = await testProject({
    2: LINES.map((text) => `Odo: ${text}`),
  });
  const speech = recordingOf([0.4, LINES[1], 0.4]).pcm;
  const [wrong, right] = [await record('2/0', speech), await record('2/1', speech)];
  await checkWords(project, [wrong, right]);
  const isFlagged = (take) => takeById(db, take).flags.includes('wrong-line');
  expect([isFlagged(wrong), isFlagged(right)]).toEqual([true, false]);
  expect(allLines(db, { check: 'wrong-line' })).toMatchObject([{ id: '2/0' }]);
  await decide(moveChanges(db, wrong, '2/1'));
  expect(isFlagged(wrong)).toBe(false);
});
