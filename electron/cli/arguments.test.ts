import { expect, test } from 'vitest';
import { faultOnWindows } from './arguments.ts';

test.each([
  ['takes/*.wav', 'wildcards'],
  ['out/a<b>.csv', 'none of'],
  ['out/NUL.csv', 'device'],
  ['com1', 'device'],
])('on Windows, %s is refused', (path, cause) => {
  expect(faultOnWindows(path)).toContain(cause);
});

test('other paths pass', () => {
  const paths = ['.', '..', 'C:', '_con', 'console.wav', '-100% 声.flac', 'aux/../a.wav'];
  expect(paths.filter(faultOnWindows)).toEqual([]);
});
