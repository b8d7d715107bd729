import { expect, test } from 'vitest';
import { keyMapOf, withKey } from './key-map.ts';

test('a key that is in use is swapped', () => {
  expect(keyMapOf(withKey({}, 'record', 'Space'))).toMatchObject({ record: 'Space', play: 'R' });
});

test("the user's choice wins over a command's usual key", () => {
  expect(keyMapOf({ record: 'A' })).toMatchObject({ record: 'A', approve: '' });
});
