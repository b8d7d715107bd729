import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeDurably } from './durable.ts';
import { scratchFolder } from './scratch.testing.ts';

test('a write clears the drafts of ended processes, and nothing else', async () => {
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const [dead, live] = [ended, process.pid].map((pid) => `a.wav.${pid}.${randomUUID()}.tmp`);
  const folder = scratchFolder({ [dead]: 'half', [live]: 'half', 'notes.tmp': 'mine' });
  await writeDurably(join(folder, 'b.wav'), 'whole');
  expect(readdirSync(folder).sort()).toEqual([live, 'b.wav', 'notes.tmp']);
});
