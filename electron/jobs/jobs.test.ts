import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { Refusal } from '../../shared/refusal.ts';
import { Jobs } from './jobs.ts';

test('a job reports its progress, then its result', async () => {
  const jobs = new Jobs();
  const seen = [];
  jobs.on('update', (state) => seen.push(state));
  jobs.start('Counting', async (job) => {
    job.progress(1, 2, 'half');
    return 42;
  });
  await vi.waitFor(() => expect(seen).toHaveLength(3));
  expect(seen).toMatchObject([
    { title: 'Counting', state: 'running', progress: null },
    { progress: { done: 1, total: 2, label: 'half' } },
    { state: 'done', result: 42 },
  ]);
});

test('a cancelled job stops at its next report', async () => {
  const jobs = new Jobs();
  const { job } = jobs.start('Counting', async (context) => context.progress(0, 1, 'start'));
  jobs.cancel(job);
  expect(await once(jobs, 'update')).toMatchObject([{ state: 'cancelled' }]);
});

test('a refused job says why', async () => {
  const jobs = new Jobs();
  jobs.start('Counting', () => Promise.reject(new Refusal('No room.')));
  expect(await once(jobs, 'update')).toMatchObject([{ state: 'failed', message: 'No room.' }]);
});
