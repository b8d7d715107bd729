import { expect, test } from 'vitest';
import { keyMapOf, withKey } from './key-map.ts';

test('a key that is in use is swapped', () => {
  expect(keyMapOf(withKey({}, 'record', 'Space'))).toMatchObject({ record: 'Space', play: 'R' });
});

test("the user's choice wins over a command's usual key", () => {
  expect(keyMapOf({ record: 'A' })).toMatchObject({ record: 'A', approve: '' });
});

test('a key means different things in different places', () => {
  expect(keyMapOf(withKey({}, 'retake', 'N'))).toMatchObject({ retake: 'N', nextUnrecorded: 'N' });
  expect(keyMapOf(withKey({}, 'noise', 'A'))).toMatchObject({ noise: 'A', approve: 'A' });
});

test('a swap leaves no command without a key in any place', () => {
  expect(keyMapOf(withKey({}, 'record', 'Space'))).toMatchObject({ play: 'R', retake: 'Space' });
});
