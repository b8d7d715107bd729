import { expect, test } from 'vitest';
import { clock } from './clock.ts';
import {
  assign,
  confirm,
  doubtfulFirst,
  joinWithNext,
  linesInOrder,
  moveEdge,
  nextOpen,
  quietestMoment,
  splitAt,
  tally,
  toggleDiscarded,
} from './regions.ts';

const PARTS = [
  { id: 0, start: 1, end: 3, line: 'a', state: 'confident', runnersUp: ['b'] },
  { id: 1, start: 4, end: 6, line: null, state: 'doubtful', runnersUp: ['c'] },
  { id: 2, start: 7, end: 9, line: 'b', state: 'doubtful', runnersUp: ['a', 'c'] },
  { id: 3, start: 10, end: 11, line: 'c', state: 'discarded', runnersUp: [] },
];

test('doubtful matches come first, and only a sure one counts as ready', () => {
  expect(doubtfulFirst(PARTS).map(({ id }) => id)).toEqual([2, 1, 0, 3]);
  expect(tally(PARTS)).toEqual({ doubtful: 1, unmatched: 1, ready: 1, discarded: 1 });
});

test('the review moves on to a part that is still open, until there is none', () => {
  expect([0, 1, 2].map((id) => nextOpen(PARTS, id)?.id)).toEqual([2, 2, 1]);
  expect(nextOpen(confirm(PARTS, 2), 1)).toBeUndefined();
});

test.each([
  [1, 'start', 3.5, 3.5],
  [1, 'start', 2, 3],
  [1, 'start', 8, 5.95],
  [1, 'end', 8, 7],
  [1, 'end', 0, 4.05],
  [0, 'start', -2, 0],
  [3, 'end', 99, 12],
])('part %i with its %s moved to %d has it at %d', (id, edge, time, result) => {
  expect(moveEdge(PARTS, id, edge, time, 12)[id][edge]).toBe(result);
});

test('a runner-up swaps with the match, and is confirmed', () => {
  expect(assign(PARTS, 2, 'c')[2]).toMatchObject({
    line: 'c',
    state: 'confirmed',
    runnersUp: ['b', 'a'],
  });
});

test('a part that is discarded and brought back is in doubt', () => {
  const discarded = toggleDiscarded(PARTS, 0);
  expect(discarded[0].state).toBe('discarded');
  expect(toggleDiscarded(discarded, 0)[0].state).toBe('doubtful');
});

test('the halves of a confident part are in doubt', () => {
  expect(splitAt(PARTS, 0, 2).slice(0, 3)).toMatchObject([
    { id: 0, start: 1, end: 2, line: 'a', state: 'doubtful' },
    { id: 4, start: 2, end: 3, line: 'a', state: 'doubtful' },
    { id: 1 },
  ]);
});

test('a joined part has the line of the half that had one', () => {
  expect(joinWithNext(PARTS, 1).slice(1)).toEqual([
    { id: 1, start: 4, end: 9, line: 'b', state: 'doubtful', runnersUp: ['c', 'a'] },
    PARTS[3],
  ]);
});

test('what cannot be done leaves the list alone, so that there is nothing to undo', () => {
  expect(confirm(PARTS, 1)).toBe(PARTS);
  expect(splitAt(PARTS, 0, 2.99)).toBe(PARTS);
  expect(joinWithNext(PARTS, 3)).toBe(PARTS);
  expect(joinWithNext(PARTS, 77)).toBe(PARTS);
  expect(moveEdge(PARTS, 0, 'end', 3, 12)).toBe(PARTS);
});

test('the next line in order follows the last take, and not a guess', () => {
  const script = [{ id: 'a' }, { id: 'b' }];
  expect(linesInOrder(PARTS, 0, script)).toEqual({ same: undefined, next: 'a' });
  expect(linesInOrder(PARTS, 0, script, 'b').next).toBe('b');
  expect(linesInOrder(PARTS, 3, script)).toEqual({ same: 'a', next: 'b' });
  expect(linesInOrder(confirm(PARTS, 2), 3, script)).toEqual({ same: 'b', next: undefined });
});

test('with no cursor, a part is split in its pause and not in its margins', () => {
  const peaks = new Float32Array(40).fill(0.5, 12, 28).fill(0.1, 21, 23);
  expect(quietestMoment(peaks, 10, PARTS[0])).toBe(2.2);
});

test('times read as on a player', () => {
  expect([0, 59.9, 61, 10_805].map(clock)).toEqual(['0:00', '0:59', '1:01', '3:00:05']);
});
