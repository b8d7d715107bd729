import { expect, test, vi } from 'vitest';
import { openingLine } from './opening-line.ts';

test.each([
  ['narration', 2, 0],
  ['a run of debug messages', 45, 45],
  ['nobody named at all', 60, 0],
])('a script that opens with %s', async (search, unnamed, index) => {
  const rows = Array.from({ length: 60 }, (_, i) => ({
    id: `2/${i}`,
    speaker: i < unnamed ? null : 'Odo',
  }));
  vi.stubGlobal('fetch', async () => Response.json({ total: 60, rows }));
  expect(await openingLine({ search })).toEqual({ index, id: `2/${index}` });
});
