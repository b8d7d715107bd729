import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
