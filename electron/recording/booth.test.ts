import { randomUUID } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeWav } from '../../shared/audio/wav.ts';
import { testProject } from '../project/project.testing.ts';
import { testServer } from '../server/server.testing.ts';

const SOUND = [0.5, -0.25, 0.125, 0.75];

async function recordingInProgress() {
  const { project, importZones } = await testProject({ 2: ['Hello.'] });
  const server = await testServer(project.folder);
  const [id, page] = [randomUUID(), randomUUID()];
  await server.call('recordings.start', { id, page, line: '2/0', sampleRate: 8000, channels: 1 });
  const append = (from: number, to: number) =>
    server.api(
      'PUT',
      `recordings/${id}?offset=${from * 4}`,
      Buffer.from(new Float32Array(SOUND.slice(from, to)).buffer),
    );
  const heard = async () => [
    ...decodeWav((await server.api('GET', `takes/${id}/audio`)).body).samples,
  ];
  return { ...server, folder: project.folder, id, page, append, heard, importZones };
}

test('a recording becomes a take of exactly the samples sent, even if a piece comes twice', async () => {
  const { call, append, heard, id, folder, awake } = await recordingInProgress();
  await append(0, 2);
  await append(0, 2);
  await append(2, 4);
  await call('recordings.finish', { id });
  await call('recordings.finish', { id });
  expect(await heard()).toEqual(SOUND);
  expect((await call('lines.get', { id: '2/0' })).takes).toMatchObject([{ id, text: 'Hello.' }]);
  expect(readdirSync(join(folder, 'recordings'))).toEqual([]);
  expect(awake).toEqual([true, false]);
});

test('a piece that would leave a gap is refused', async () => {
  const { append } = await recordingInProgress();
  expect((await append(2, 4)).status).toBe(409);
});

test('a recording is unfinished once its page has gone, and can be kept', async () => {
  const { call, append, heard, studio, id, page } = await recordingInProgress();
  await append(0, 4);
  expect(await call('recordings.unfinished')).toEqual([]);
  studio.booth.pageGone(page);
  expect(await call('recordings.unfinished')).toEqual([
    { id, line: '2/0', text: 'Hello.', duration: 0.0005 },
  ]);
  await call('recordings.finish', { id });
  expect(await heard()).toEqual(SOUND);
});

test('sound whose label has gone is not deleted', async () => {
  const { call, append, id, folder } = await recordingInProgress();
  await append(0, 4);
  rmSync(join(folder, 'recordings', `${id}.json`));
  await expect(call('recordings.finish', { id })).rejects.toThrow('could not be found');
  expect(readdirSync(join(folder, 'recordings'))).toEqual([`${id}.pcm`]);
});

test('the project stays open while a take is recorded', async () => {
  const { call } = await recordingInProgress();
  await expect(call('project.close')).rejects.toThrow('A take is being recorded');
});

test('audio is served by take ID only', async () => {
  const { api } = await recordingInProgress();
  expect((await api('GET', 'takes/..%2Fproject.sqlite/audio')).status).toBe(400);
});

test('keeping a recording twice at once makes one take', async () => {
  const { call, append, id } = await recordingInProgress();
  await append(0, 4);
  const keep = () => call('recordings.finish', { id });
  expect(await Promise.all([keep(), keep()])).toEqual([{ frames: 4 }, { frames: 4 }]);
});

test('a start that arrives after its page has gone holds nothing up, and leaves nothing', async () => {
  const { call, studio, page, folder } = await recordingInProgress();
  studio.booth.pageGone(page);
  const start = { id: randomUUID(), page, line: '2/0', sampleRate: 8000, channels: 1 };
  await call('recordings.start', start);
  expect(studio.isRecording).toBe(false);
  expect(await call('recordings.unfinished')).toEqual([]);
  expect(readdirSync(join(folder, 'recordings'))).toEqual([]);
});

test('a take that is sent again keeps the words it was read against', async () => {
  const { call, append, importZones, studio, id, page } = await recordingInProgress();
  await importZones({ 2: ['Goodbye.'] });
  await call('recordings.start', { id, page, line: '2/0', sampleRate: 8000, channels: 1 });
  await append(0, 4);
  studio.booth.pageGone(page);
  expect(await call('recordings.unfinished')).toMatchObject([{ text: 'Hello.' }]);
});
