import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { edit, packOf } from '../../shared/games/stardew/mods/mods.testing.ts';
import { planWith } from '../../shared/games/stardew/pack/pack.testing.ts';
import { eventOf, importFiles, PIP, TOWN } from '../../shared/games/stardew/script.testing.ts';
import { blipLines } from '../../shared/games/stardew/voices/blips.ts';
import { installed, worldOf } from './stardew-vox-box.ts';

const KEY = 'Characters\\Dialogue\\Pip:Mon';
const everyClip = (lines) => Object.fromEntries(lines.map(({ id }) => [id, id]));
const off = (...names) => Object.fromEntries(names.map((name) => [`Voice${name}`, false]));

function spokenBy(...speakers) {
  const Mon = speakers.map((_, box) => `Box ${box}.`).join('#$b#');
  const lines = importFiles({ [PIP]: { Mon } }).lines.map((line, box) => ({
    ...line,
    speaker: speakers[box],
  }));
  return planWith(lines, Object.fromEntries(lines.map(({ id }, box) => [id, `take ${box}`])));
}

test('in a speech of two characters, each switch takes away only its own boxes', () => {
  const start = installed(spokenBy('Pip', 'Moth', 'Pip').files);
  const heard = (config) => [0, 1, 2].map((box) => start(worldOf({ config })).hear(KEY, box));
  expect(heard({})).toEqual(['take 0', 'take 1', 'take 2']);
  expect(heard(off('Pip'))).toEqual([null, 'take 1', null]);
  expect(heard(off('Moth'))).toEqual(['take 0', null, 'take 2']);
  expect(heard(off('Pip', 'Moth'))).toEqual(['typing', 'typing', 'typing']);
});

test('switching characters off sounds as if they had recorded nothing', async () => {
  const winter = edit('Characters/Dialogue/Pip', { Mon: 'Snow.#$b#Ice.' }, { Season: 'winter' });
  const { lines: script } = importFiles(
    {
      [PIP]: { Mon: 'Sir.^Madam.#$b#Tea?||Calm.' },
      '/content/Characters/Dialogue/MarriageDialogue.json': { Good: 'Dear.' },
      ...packOf('A', [winter]),
    },
    ['/content', '/mods'],
  );
  const cast = ['Pip', 'Sam', 'Moth'];
  const part = fc.record({ speaker: fc.constantFrom(...cast), recorded: fc.boolean() });
  const parts = fc.array(part, { minLength: script.length, maxLength: script.length });
  const worlds = [{}, { gender: 'female' }, { day: 7 }, { Season: 'winter', Spouse: 'Sam' }];
  const property = fc.property(parts, fc.subarray(cast), (given, silenced) => {
    const lines = script.map((line, at) => ({ ...line, speaker: given[at].speaker }));
    const recorded = lines.filter((_, at) => given[at].recorded);
    const remaining = recorded.filter(({ speaker }) => !silenced.includes(speaker));
    const [switched, without] = [recorded, remaining].map((takes) =>
      installed(planWith(lines, everyClip(takes)).files),
    );
    const heard = (game) => lines.map(({ address }) => game.hear(address.key, address.index));
    for (const world of worlds) {
      expect(heard(switched(worldOf({ ...world, config: off(...silenced) })))).toEqual(
        heard(without(worldOf(world))),
      );
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test('any speaker gets a setting and a file of their own', () => {
  const speakers = ['Mr. Qi', 'MrQi', 'mrqi', 'Con', '???', 'ピップ', '{{Year}}', null];
  const plan = spokenBy(...speakers.slice(0, 6));
  expect(Object.keys(plan.content.ConfigSchema)).toHaveLength(6);

  const files = { [PIP]: Object.fromEntries(speakers.map((_, at) => [`Mon${at}`, 'Hi.'])) };
  const lines = importFiles(files).lines.map((line, at) => ({ ...line, speaker: speakers[at] }));
  const { content, json, files: planned } = planWith(lines, everyClip(lines));
  const start = installed(planned);
  const labels = json('i18n/default.json');
  for (const token of Object.keys(content.ConfigSchema)) {
    const game = start(worldOf({ config: { [token]: false } }));
    const typed = lines.filter(({ address }) => game.hear(address.key, 0) === 'typing');
    expect(typed.map(({ speaker }) => speaker ?? 'Other lines')).toEqual([
      labels[`config.${token}.name`],
    ]);
  }
  const paths = content.Changes.map(({ FromFile }) => FromFile);
  expect(new Set(paths.filter((path) => /^characters\/[a-z\d_]+\.json$/.test(path))).size).toBe(8);
  expect(paths).toContain('characters/_con.json');
});

test('a seventh speaker in one speech is said to have no switch there', () => {
  expect(spokenBy(...'ABCDEFG').warnings).toEqual([
    { line: 'Characters/Dialogue/Pip:Mon#6', message: expect.stringContaining('switched off') },
  ]);
});

test('typing voices and expressions are exported alone, behind the same switch', () => {
  const { lines } = importFiles({ [TOWN]: { '7/': eventOf('speak Pip "A {{b"') } });
  const lists = { pitch: [5], delay: [40], volume: [] };
  const items = [
    { type: 'voice', key: 'Pip', value: { blips: [], ...lists } },
    { type: 'expression', key: lines[0].id, value: { ...lists, sound: null, pitch: [9] } },
  ];
  const { files, extras, voiced } = planWith(lines, {}, { items });
  expect([extras, voiced]).toEqual([['1 typing voice', '1 expression'], []]);
  const heard = (config) =>
    installed(files)(worldOf({ config })).hear('7:speak Pip "A {{b"', 0, 'Pip');
  expect(heard({})).toMatchObject({ voice: { Pitch: [5] }, expression: { Pitch: [9] } });
  expect(heard(off('Pip'))).toBe('typing');
});

test('on a shared key, each switch takes away only its own expressions, and no blips', () => {
  const script = importFiles({ [PIP]: { Mon: 'One.#$b#Two.' } }).lines;
  const items = [
    { type: 'voice', key: 'Odo', value: { blips: [1], pitch: [], delay: [], volume: [] } },
    ...script.map(({ id }, box) => ({
      type: 'expression',
      key: id,
      value: { sound: { blipsOf: 'Odo' }, pitch: [box + 1], delay: null, volume: null },
    })),
  ];
  const lines = script.map((line, box) => ({ ...line, speaker: ['Pip', 'Moth'][box] }));
  const blips = blipLines({ items }).lines;
  const start = installed(planWith([...lines, ...blips], everyClip(blips), { items }).files);
  const heard = (config) =>
    [0, 1].map((box) => start(worldOf({ config })).hear(KEY, box).expression?.Pitch[0] ?? null);
  expect(heard({})).toEqual([1, 2]);
  expect(heard(off('Pip', 'Odo'))).toEqual([null, 2]);
  expect(heard(off('Moth'))).toEqual([1, null]);
  expect(heard(off('Pip', 'Moth'))).toEqual([null, null]);
});
