import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../refusal.ts';
import { soupOf } from '../../soup.testing.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { nameOfList, PRESETS, readList, writeList } from './lists.ts';

test.each([
  ['pitch', '-100,0, +100', [-100, 0, 100]],
  ['pitch', '[ −200; 50 ]', [-200, 50]],
  ['delay', '３０、６０', [30, 60]],
  ['delay', ' ', []],
  ['volume', '0,5; 1,25', [0.5, 1.25]],
  ['volume', '1,0.5,.8', [1, 0.5, 0.8]],
  ['volume', '0.5,1, 2', [0.5, 1, 2]],
])('a %s list typed as %j is %j', (name, typed, list) => {
  expect(readList(name, typed)).toEqual(list);
});

test.each([
  ['pitch', '0, 1300', '“1300” will not do. Use whole numbers from -1200 to 1200'],
  ['delay', '30.5', '“30.5” will not do. Use whole numbers from 0 to 10000'],
  ['volume', 'loud', '“loud” will not do. Use numbers from 0 to 4'],
])('a %s list typed as %j is refused', (name, typed, message) => {
  expect(() => readList(name, typed)).toThrow(Refusal);
  expect(() => readList(name, typed)).toThrow(message);
});

test('every list of a preset has a name, and none waits for the sound to end', () => {
  const names = Object.values(PRESETS).flatMap((delivery) =>
    Object.entries(delivery).map(([name, list]) => nameOfList(name, list)),
  );
  expect(names).not.toContain(null);
  expect(names).not.toContain('When the last sound ends');
});

test('whatever is accepted as a list comes back from its written form', async () => {
  const typed = soupOf(['0', '1', '0000001', '.', ',', ', ', '-', ' '], 6);
  const property = fc.property(fc.constantFrom('pitch', 'volume'), typed, (name, text) => {
    const list = unlessRefused(() => readList(name, text)) ?? [];
    expect(readList(name, writeList(list))).toEqual(list);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
