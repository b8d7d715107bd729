import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { createProject } from '../project/create-project.ts';
import { openProject } from '../project/open-project.ts';
import { workOn } from '../project/project.testing.ts';
import { strayTakes } from '../takes/list-takes.ts';
import { importTask } from './import-script.ts';
import { allLines } from './list-lines.ts';

async function eventWithTake(...speeches: string[]) {
  const folder = createProject({ folder: join(scratchFolder(), 'p'), game: 'stardew' }, '');
  const project = openProject(folder);
  onTestFinished(() => project.close());
  const importEvent = (...all: string[]) => {
    const script = `none/5 5/farmer 5 6 0/${all.map((words) => `speak Pip "${words}"`).join('/')}/end`;
    const paths = [scratchFolder({ 'Data/Events/Town.json': JSON.stringify({ 77: script }) })];
    return importTask({ folder, paths }, jobContext());
  };
  await importEvent(...speeches);
  await workOn(project, 'Ann').record(allLines(project.db)[0].id);
  const statuses = () => allLines(project.db).map(({ text, status }) => [text, status]);
  return { db: project.db, importEvent, statuses };
}

test('an event line whose key changed with its words shows as changed, and changes back', async () => {
  const { importEvent, statuses } = await eventWithTake('The kettle is on.', 'Sit down.');
  await importEvent('Welcome in!', 'The kettle is nearly on.', 'Sit down.');
  expect(statuses()).toEqual([
    ['Welcome in!', 'unrecorded'],
    ['The kettle is nearly on.', 'changed'],
    ['Sit down.', 'unrecorded'],
  ]);
  await importEvent('The kettle is on.');
  expect(statuses()).toEqual([['The kettle is on.', 'recorded']]);
});

test.each([
  ['nothing like it', ['Mind the step.']],
  ['two lines much like it', ['The kettle is off.', 'The kettle is old.']],
])('a take is not guessed onto %s', async (_, speeches) => {
  const { db, importEvent } = await eventWithTake('The kettle is on.');
  await importEvent(...speeches);
  expect(strayTakes(db)).toHaveLength(1);
});
