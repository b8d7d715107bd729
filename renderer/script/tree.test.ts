import { expect, test } from 'vitest';
import { keyOf, treeOf, visibleRows } from './tree.ts';

const TREE = treeOf([
  { path: ['Town', 'Inn'], tally: { approved: 1 } },
  { path: ['Cave'], tally: { unrecorded: 4 } },
  { path: ['Town', 'Well'], tally: { approved: 2 } },
]);

test('a branch sums its scenes, and shows them only when it is open', () => {
  const rows = (...open: string[][]) =>
    visibleRows(TREE, new Set(open.map(keyOf))).map(({ path, tally, expanded }) => [
      path.join('/'),
      tally,
      expanded,
    ]);
  expect(rows()).toEqual([
    ['', { approved: 3, unrecorded: 4 }, undefined],
    ['Town', { approved: 3 }, false],
    ['Cave', { unrecorded: 4 }, undefined],
  ]);
  expect(rows(['Town']).map(([path]) => path)).toEqual([
    '',
    'Town',
    'Town/Inn',
    'Town/Well',
    'Cave',
  ]);
});
