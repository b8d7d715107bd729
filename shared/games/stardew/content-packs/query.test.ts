import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { soupOf } from '../../soup.testing.ts';
import { unlessRefused } from '../../unless-refused.ts';
import { evaluateQuery } from './query.ts';

test('any query binds as arithmetic and logic do', async () => {
  const property = fc.property(fc.nat(9), fc.nat(9), fc.nat(9), (a, b, c) => {
    expect(evaluateQuery(`${a} - ${b} - ${c} * (${a} + 1)`)).toBe(`${a - b - c * (a + 1)}`);
    expect(evaluateQuery(`${a} > ${b} OR NOT ${b} IN (${c}, 1) AND ${c} % 2 = 0`)).toBe(
      `${a > b || (![c, 1].includes(b) && c % 2 === 0)}`,
    );
  });
  await fc.assert(property, { seed: 1 });
});

test('any other text has a value or is refused', async () => {
  const marks = [..."()',+-*/%=<1.", ' NOT ', ' IN ', ' LIKE ', ' OR ', 'true', "'a'"];
  const property = fc.property(soupOf(marks, 8), (query) => {
    expect(unlessRefused(() => evaluateQuery(query))).not.toBe('undefined');
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
