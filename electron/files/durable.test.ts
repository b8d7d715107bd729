import { spawnSync } from 'node:child_process';
import fs, { readdirSync, readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeDurably } from './durable.ts';
import { scratchFolder } from './scratch.testing.ts';

test('a write clears what ended processes have left, and nothing else', async () => {
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const [dead, live] = [ended, process.pid].map((pid) => `cuebooth.${pid}.0123456789ab.tmp`);
  const folder = scratchFolder({ [`${dead}/0`]: 'half', [live]: 'half', 'notes.tmp': 'mine' });
  await writeDurably(join(folder, 'b.wav'), 'whole');
  expect(readdirSync(folder).sort()).toEqual(['b.wav', live, 'notes.tmp']);
});

test('a name of nearly the longest that a disk allows can be written', async () => {
  const [folder, name] = [scratchFolder(), `${'声'.repeat(80)}.wav`];
  await writeDurably(join(folder, name), 'whole');
  expect(readdirSync(folder)).toEqual([name]);
});

test('a file that a virus scanner holds for a moment is still written', async () => {
  const held = Object.assign(new Error('held'), { code: 'EPERM' });
  const rename = vi.spyOn(fs.promises, 'rename');
  rename.mockRejectedValueOnce(held).mockRejectedValueOnce(held);
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  const file = join(scratchFolder(), 'take.wav');
  await writeDurably(file, 'whole');
  expect([readFileSync(file, 'utf8'), rename.mock.calls.length]).toEqual(['whole', 3]);
});
