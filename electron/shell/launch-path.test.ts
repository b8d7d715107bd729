import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launchPath } from './launch-path.ts';

const pack = resolve('for Zoë 100%.cuepack');

test.each([
  [['cuebooth'], true, undefined],
  [['cuebooth', '--no-sandbox', pack], true, pack],
  [['cuebooth', 'for Zoë 100%.cuepack'], true, pack],
  [['cuebooth', pathToFileURL(pack).href], true, pack],
  [['electron', '--no-sandbox', 'app'], false, undefined],
  [['electron', 'app', '--port=80', pack], false, pack],
])('%j, packaged: %s, opens %s', (argv, isPackaged, path) => {
  expect(launchPath(argv, isPackaged)).toBe(path);
});
