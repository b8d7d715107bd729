import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { SAMPLES_FOLDER } from '../../app-paths.ts';
import { exportMod } from '../../export/export-mod.ts';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { adoptMod } from '../../install/adopt-mod.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { createProject } from '../../project/create-project.ts';
import { openProject } from '../../project/open-project.ts';
import { workOn } from '../../project/project.testing.ts';
import { importScript } from '../../script/import-script.ts';

async function sampleProject() {
  const folder = createProject({ folder: join(scratchFolder(), 'p'), game: 'stardew' }, 'Ann');
  const project = openProject(folder);
  onTestFinished(() => project.close());
  await importScript(project, { paths: [join(SAMPLES_FOLDER, 'stardew')] }, jobContext());
  return workOn(project, 'Ann');
}

test('an export adopted into a fresh project lands on the same lines, and its gap on none', async () => {
  const [first, fresh] = await Promise.all([sampleProject(), sampleProject()]);
  const event = Object.keys(first.statuses()).find((id) => id.startsWith('Events/'));
  const lines = ['Characters/Dialogue/Odile:Mon#1', event];
  for (const [at, line] of lines.entries()) await first.record(line, tone(300 + 100 * at));
  const folder = join(scratchFolder(), 'Voices');
  await exportMod(first.project, { folder, includeUnreviewed: true, zip: false }, jobContext());

  const order = { folder, approve: true, actor: 'Bo', author: 'Ann', dryRun: false };
  const report = await adoptMod(fresh.project, order, jobContext());
  expect(report).toMatchObject({ newTakes: 2, leftOut: [], warnings: [], failures: [] });
  const approved = Object.entries(fresh.statuses()).filter(([, status]) => status === 'approved');
  expect(approved.map(([id]) => id).sort()).toEqual(lines);
});
