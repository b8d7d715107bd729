import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { edit, packOf } from '../mods/mods.testing.ts';
import { readingsOf } from '../pack/readings.ts';
import { importFiles, PIP, planWith } from '../script.testing.ts';
import { toggleChoice } from './slot-choice.ts';

const DIALOGUE = 'Characters/Dialogue/Pip';
const ID = `${DIALOGUE}:Mon#0`;

/** What plays in the first box in `world`, where each line whose text passes `isRecorded` has a clip. */
function heard(lines, world, { isRecorded = Boolean, chosen = [] } = {}) {
  const recorded = lines.map((line) => ({
    ...line,
    clip: isRecorded(line) ? { id: `${line.speaker}: ${line.text}`, duration: 2 } : null,
  }));
  const holding = readingsOf('key', recorded, new Set(chosen)).readings.filter(
    ({ when, gender }) =>
      (gender ?? world.gender) === world.gender &&
      Object.entries(when).every(([token, value]) => world[token] === value),
  );
  return holding.at(-1)?.lines[0]?.clip.id ?? null;
}

test("each version's recording plays over its own text and no other", async () => {
  const when = fc.record(
    { Season: fc.constantFrom('spring', 'winter'), Weather: fc.constantFrom('Sun', 'Rain') },
    { requiredKeys: [] },
  );
  const property = fc.property(
    fc.array(when, { minLength: 1, maxLength: 4 }),
    fc.subarray([0, 1, 2, 3, 4]),
    (patches, takes) => {
      const changes = patches.map((When, at) => edit(DIALOGUE, { Mon: `Text ${at + 1}` }, When));
      const { lines } = importFiles({ [PIP]: { Mon: 'Text 0' }, ...packOf('A', changes) }, [
        '/content',
        '/mods',
      ]);
      const isRecorded = ({ text }) => takes.includes(Number(text.at(-1)));
      for (const Season of ['spring', 'winter', 'fall']) {
        for (const Weather of ['Sun', 'Rain']) {
          const world = { Season, Weather };
          const shown =
            1 +
            patches.findLastIndex((When) =>
              Object.entries(When).every(([token, value]) => world[token] === value),
            );
          expect(heard(lines, world, { isRecorded })).toBe(
            takes.includes(shown) ? `Pip: Text ${shown}` : null,
          );
        }
      }
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 60 });
});

test('an unrecorded version takes the key away again, in a later patch', () => {
  const { lines } = importFiles(
    {
      [PIP]: { Mon: 'Sun.' },
      ...packOf('A', [edit(DIALOGUE, { Mon: 'Snow.' }, { Season: 'winter' })]),
    },
    ['/content', '/mods'],
  );
  expect(planWith(lines, { [ID]: 'sun' }).patches).toMatchObject([
    { lists: { [`${DIALOGUE}:Mon`]: ['sun'] } },
    { when: { Season: 'winter' }, lists: { [`${DIALOGUE}:Mon`]: null } },
  ]);
});

test("a pack's random texts are silent, but only while its conditions hold", () => {
  const changes = [edit(DIALOGUE, { Mon: '{{Random: Snow., Ice.}}' }, { Season: 'winter' })];
  const { lines } = importFiles({ [PIP]: { Mon: 'Sun.' }, ...packOf('A', changes) }, [
    '/content',
    '/mods',
  ]);
  const ice = lines.find(({ text }) => text === 'Ice.');
  expect(ice.hints).toContainEqual(expect.stringContaining('Silent unless'));
  expect(heard(lines, { Season: 'fall' })).toBe('Pip: Sun.');
  expect(heard(lines, { Season: 'winter' })).toBeNull();
  expect(heard(lines, { Season: 'winter' }, { chosen: [ice.id] })).toBe('Pip: Ice.');
});

test('a shared marriage line plays in the voice of the spouse, and never for a roommate with other words', () => {
  const { lines } = importFiles({
    '/content/Characters/Dialogue/MarriageDialogue.json': { Good: 'Dear.', GoodRoommate: 'Pal.' },
  });
  const isRecorded = ({ speaker, text }) => text === 'Dear.' && [null, 'Sam'].includes(speaker);
  expect(heard(lines, { Spouse: 'Sam' }, { isRecorded })).toBe('Sam: Dear.');
  expect(heard(lines, { Spouse: 'Leah' }, { isRecorded })).toBe('null: Dear.');
  expect(heard(lines, { 'HasValue:{{Roommate}}': 'true' }, { isRecorded })).toBeNull();
});

test('choosing a line replaces its rivals, and keeps a line for the other gender', () => {
  const { lines } = importFiles({ [PIP]: { Mon: '$c .5#${Sir^Madam}$#${Lad^Lass}$' } });
  const choose = (chosen, text) => {
    const { id, address } = lines.find((line) => line.text === text);
    return toggleChoice(chosen, id, address.rivals).value?.lines ?? [];
  };
  const chosen = ['Sir', 'Lass', 'Lad'].reduce(choose, []);
  expect(['male', 'female'].map((gender) => heard(lines, { gender }, { chosen }))).toEqual([
    'Pip: Lad',
    'Pip: Lass',
  ]);
  expect(['Lad', 'Lass'].reduce(choose, chosen)).toEqual([]);
});

test('the export plays the chosen line, and warns of the other', () => {
  const { lines } = importFiles({ [PIP]: { Mon: '$c .5#Heads.#Tails.' } });
  const items = [{ type: 'slot-choice', key: ID, value: { lines: [`${ID}~not-chance`] } }];
  const { voiced, warnings } = planWith(
    lines,
    { [`${ID}~chance`]: 'a', [`${ID}~not-chance`]: 'b' },
    { items },
  );
  expect([voiced, warnings]).toMatchObject([[`${ID}~not-chance`], [{ line: `${ID}~chance` }]]);
});
