import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeWav, encodeWav } from '../../../shared/audio/wav.ts';
import { jobContext } from '../../jobs/job-context.ts';
import { testProject } from '../../project/project.testing.ts';
import { testServer } from '../../server/server.testing.ts';
import { allTakes } from '../../takes/list-takes.ts';
import { acceptSplit, matchSplit } from './review.ts';
import { writePiece } from './split-folder.ts';

const LIVE = { kind: 'live', sampleRate: 8000, channels: 1 };
/** Four seconds, in which a sample tells its own place. */
const RAMP = Float32Array.from({ length: 32_000 }, (_, i) => i / 0x8000);

async function begun(source = LIVE, bytes = new Uint8Array(RAMP.buffer)) {
  const work = await testProject({ 2: ['Ada: One.', 'Bo: Two.', 'Ada: Three.', 'Ada: Four.'] });
  const server = await testServer(work.project.folder);
  const [id, page] = [randomUUID(), randomUUID()];
  await server.call('splits.start', { id, page, speaker: 'Ada', source, firstLine: '2/1' });
  await server.api('PUT', `splits/${id}/sound?offset=0`, bytes);
  return { ...work, ...server, id, page, splits: join(work.project.folder, 'splits') };
}

async function reviewed() {
  const split = await begun();
  const { id, call, project } = split;
  await call('splits.stop', { id });
  const review = { duration: 4, matched: true, peaksPerSecond: 50, accepted: false, regions: [] };
  await writePiece(project.folder, id, 'review.json', review);
  const regions = [
    ['2/0', 'confident'],
    ['2/2', 'doubtful'],
    ['2/3', 'confirmed'],
    ['2/2', 'discarded'],
  ].map(([line, state], i) => ({ id: i, start: i, end: i + 0.5, line, state, runnersUp: [] }));
  await call('splits.save', { id, regions });
  return { ...split, regions };
}

test('a hands-free recording is guarded while it runs, and offered once its page has gone', async () => {
  const { call, studio, id, page, awake } = await begun();
  expect(await call('splits.list')).toEqual([]);
  await expect(call('splits.discard', { id })).rejects.toThrow('still running');
  await expect(call('project.close')).rejects.toThrow('being recorded');
  studio.booth.pageGone(page);
  expect(await call('splits.list')).toMatchObject([
    { id, live: true, stage: 'unmatched', duration: 4, firstLine: '2/1' },
  ]);
  expect(awake).toEqual([true, false]);
});

test('a piece that cannot be written ends the recording, and keeps what came before', async () => {
  const { call, api, id } = await begun();
  expect((await api('PUT', `splits/${id}/sound?offset=999999`, Buffer.alloc(4))).status).toBe(409);
  expect(await call('splits.list')).toMatchObject([{ duration: 4 }]);
});

test('a stretch is the samples between its times, even if a crash left half a sample', async () => {
  const { api, id } = await begun(LIVE, new Uint8Array(RAMP.buffer, 0, 127_998));
  const { samples } = decodeWav((await api('GET', `splits/${id}/sound?start=2&end=2.5`)).body);
  expect([samples.length, samples[0] * 0x8000]).toEqual([4000, 16_000]);
  expect((await api('GET', `splits/${id}/sound?start=0&end=5000`)).status).toBe(400);
});

test('a file that was not copied to its end is never split', async () => {
  const wav = encodeWav({ sampleRate: 8000, samples: RAMP });
  const source = { kind: 'file', name: 'night.wav', bytes: wav.length };
  const { project, id } = await begun(source, wav.subarray(0, 5000));
  await expect(matchSplit(project, id, jobContext())).rejects.toThrow(/^night.wav was not copied/);
});

test('only sure parts become takes, once, and the recording goes only when asked', async () => {
  const { project, db, call, id, splits } = await reviewed();
  const accept = (keep) => acceptSplit(project, { id, actor: 'Bea', keep }, jobContext());
  expect(await accept(true)).toEqual({ added: 2, already: 0 });
  expect(await call('splits.list')).toMatchObject([{ stage: 'accepted' }]);
  expect(await accept(false)).toEqual({ added: 0, already: 2 });
  expect(allTakes(db).map(({ line }) => line)).toEqual(['2/0', '2/3']);
  expect(readdirSync(splits)).toEqual([]);
});

test('corrections survive another match, and a line that has left the script is let go', async () => {
  const { project, call, importZones, id, regions } = await reviewed();
  await matchSplit(project, id, jobContext());
  expect((await call('splits.open', { id })).regions).toEqual(regions);
  await importZones({ 2: ['Ava: One.', 'Bo: Two.', 'Ava: Three.'] });
  expect((await call('splits.open', { id })).regions[2]).toMatchObject({
    line: null,
    state: 'doubtful',
  });
});

test('a save that arrives after a discard brings nothing back', async () => {
  const { call, id, regions, splits } = await reviewed();
  await call('splits.discard', { id });
  await expect(call('splits.save', { id, regions })).rejects.toThrow('no longer in the project');
  expect(readdirSync(splits)).toEqual([]);
});

test('the actor reads their own lines, with what others say just before', async () => {
  const { call } = await begun();
  expect(await call('splits.prompts', { filter: { speaker: 'Ada' }, from: '2/1' })).toMatchObject({
    prompts: [
      { text: 'One.', cue: null },
      { text: 'Three.', cue: { text: 'Two.' } },
      { text: 'Four.', cue: null },
    ],
    place: 1,
  });
});
