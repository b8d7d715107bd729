import { expect, test } from 'vitest';
import { loudnessOf } from '../../shared/audio/mastering/loudness.testing.ts';
import { phrase } from '../../shared/audio/mastering/voice.testing.ts';
import { decodeWav } from '../../shared/audio/wav.ts';
import { testProject } from '../project/project.testing.ts';
import { testServer } from '../server/server.testing.ts';

const EDIT = {
  keep: { start: 0.25, end: 2.5 },
  cuts: [{ start: 1, end: 1.25 }],
  gain: 0,
  fadeIn: 0,
  fadeOut: 0,
};

async function studioWithTake() {
  const { project, record } = await testProject({ 2: ['Mog: Kupo!', 'Mog: Kupo!'] });
  const take = await record('2/0', phrase({ noise: -55 }));
  const server = await testServer(project.folder);
  await server.call('takes.edit', { take, edit: EDIT });
  const get = (query = '') => server.api('GET', `takes/${take}/mastered?${query}`);
  return { ...server, take, get, hear: async (query) => decodeWav((await get(query)).body) };
}

test('a take is heard with its edit, at the level of the line that is asked for', async () => {
  const { call, take, hear } = await studioWithTake();
  expect((await hear()).samples).toHaveLength(96_000);
  expect(loudnessOf(await hear())).toBeCloseTo(-20, 0);

  await call('project.decide', { loudness: -23 });
  await call('characters.decide', { name: 'Mog', ruling: { offset: 2 } });
  await call('lines.decide', { ids: ['2/1'], ruling: { offset: -6 } });
  await call('takes.edit', { take, edit: { ...EDIT, gain: -1 } });
  expect(loudnessOf(await hear())).toBeCloseTo(-22, 0);
  expect(loudnessOf(await hear('line=2%2F1'))).toBeCloseTo(-28, 0);
});

test("the actor's clean-up is heard, and can be switched for a comparison", async () => {
  const { call, get } = await studioWithTake();
  const same = async (a, b) => (await get(a)).body.equals((await get(b)).body);
  expect([await same('', 'cleanup=0'), await same('', 'cleanup=1')]).toEqual([true, false]);
  await call('actors.decide', { name: 'Ann', ruling: { highPass: true } });
  expect([await same('', 'cleanup=0'), await same('', 'cleanup=1')]).toEqual([false, true]);
});

test('an empty edit, an unknown line and a bad query each get an answer', async () => {
  const { call, take, get } = await studioWithTake();
  expect((await get('line=9%2F9')).status).toBe(409);
  expect((await get('cleanup=maybe')).status).toBe(400);
  await call('takes.edit', { take, edit: { ...EDIT, keep: { start: 50, end: 60 } } });
  const { status, body } = await get();
  expect([status, body.toString()]).toEqual([409, expect.stringContaining('leaves no sound')]);
});

test('the settings list each character and actor with a take to listen to', async () => {
  const { call, take } = await studioWithTake();
  await call('actors.decide', { name: 'Ann', ruling: { noiseReduction: true } });
  expect(await call('sound.settings')).toEqual({
    loudness: -20,
    characters: [{ name: 'Mog', offset: 0, sample: { take, line: '2/0' } }],
    actors: [{ name: 'Ann', highPass: false, noiseReduction: true, sample: take }],
  });
});
