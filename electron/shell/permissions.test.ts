import { expect, test } from 'vitest';
import { isAllowed } from './permissions.ts';

const origin = 'http://127.0.0.1:4100';

test.each([
  ['media', 'http://127.0.0.1:4100/', ['audio'], true],
  ['media', 'http://127.0.0.1:4100/#record', ['audio'], true],
  ['speaker-selection', 'http://127.0.0.1:4100', [], true],
  ['media', 'http://127.0.0.1:4100/', ['audio', 'video'], false],
  ['media', 'http://127.0.0.1:4100/', [], false],
  ['media', 'http://127.0.0.1:4100/', [undefined], false],
  ['media', 'http://127.0.0.1:41000/', ['audio'], false],
  ['media', '', ['audio'], false],
  ['speaker-selection', 'about:blank', [], false],
  ['display-capture', 'http://127.0.0.1:4100/', ['audio'], false],
  ['notifications', 'http://127.0.0.1:4100/', [], false],
])('%s from "%s" for %j is allowed: %s', (permission, from, mediaTypes, allowed) => {
  expect(isAllowed({ permission, from, mediaTypes }, origin)).toBe(allowed);
});
