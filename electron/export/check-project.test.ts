import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { phrase } from '../../shared/audio/mastering/voice.testing.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { commandLine } from '../cli/cli.testing.ts';
import { testProject, workOn } from '../project/project.testing.ts';
import { checkTask } from './check-project.ts';
import { planTask } from './export-mod.ts';

async function studio() {
  const tested = await testProject({
    2: ['Mog: Kupo!', 'Mog: Kupo!', 'Kit: Hush.', 'Odo: Hm.', 'Bo: No.'],
  });
  const { project, decide } = tested;
  const input = {
    projectFolder: project.folder,
    request: { folder: 'Mod', includeUnreviewed: false },
  };
  const approve = async (line, actor = 'Ann', sound = phrase()) => {
    const take = await workOn(project, actor).record(line, sound);
    await decide(changesTo('take', take, { verdict: { kind: 'approved' } }));
  };
  return { ...tested, input, approve };
}

test('a failed check is named once per take, and held-back lines are counted', async () => {
  const { project, record, approve } = await studio();
  await approve('2/0', 'Ann', phrase({ peak: 0, noise: -55 }));
  await record('2/2');
  expect(await commandLine().json('check', project.folder)).toEqual([
    {
      severity: 'warning',
      line: '2/0',
      message: '2/0 has an approved take that failed a check: no voice.',
    },
    { severity: 'warning', line: null, message: '1 line left out: not yet approved.' },
  ]);
});

test('an error gives exit code 1, but not while nothing is approved', async () => {
  const { project, decide, approve, input } = await studio();
  await decide(changesTo('project', '', { name: '\u0001' }));
  expect((await checkTask(input)).findings).toMatchObject([{ severity: 'warning' }]);
  await approve('2/0');
  const { exitCode, stdout } = await commandLine().run('check', project.folder);
  expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/^error: The mod has no name/)]);
});

test('an error in the plan stops the export', async () => {
  const { project, approve, input } = await studio();
  await approve('2/0');
  const warnings = [{ severity: 'error', line: '2/0', message: 'Bad key.' }];
  const planMod = vi.spyOn(project.game, 'planMod');
  onTestFinished(() => planMod.mockRestore());
  planMod.mockReturnValue({ files: [], voiced: [], warnings });
  await expect(planTask(input)).rejects.toThrow(/nothing was exported.\n2\/0: Bad key/);
});

test('a release credits those who are heard in it, by the name they chose', async () => {
  const { project, decide, approve } = await studio();
  await approve('2/2', 'zed');
  await approve('2/0', 'zed');
  await approve('2/3', 'Ann');
  await workOn(project, 'Unheard').record('2/4');
  await decide([
    ...changesTo('actor', 'zed', { credit: 'Aaliyah\nZ.' }),
    ...changesTo('project', '', { name: 'Bells', author: 'Ann' }),
  ]);
  const cli = commandLine();
  await cli.ok('export', project.folder, 'Mod', '--release');
  expect(readFileSync(join(cli.cwd, 'Mod/Credits.txt'), 'utf8')).toBe(
    'Bells 1.0.0\r\nBy Ann\r\n\r\nVoices\r\n\r\nAaliyah Z.: Mog, Kit\r\nAnn: Odo\r\n',
  );
  const clip = 'Mod/StreamingAssets/Assets/Resources/Sounds/Voices/US/2/va_1.akb.bytes';
  expect(existsSync(join(cli.cwd, clip))).toBe(true);
});
