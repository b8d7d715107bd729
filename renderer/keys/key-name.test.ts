import { expect, test } from 'vitest';
import { keyName } from './key-name.ts';

test.each([
  [{ key: 'r', code: 'KeyR' }, 'R'],
  [{ key: 'R', code: 'KeyR' }, 'R'], // Caps Lock
  [{ key: 'к', code: 'KeyR' }, 'R'], // Ukrainian layout
  [{ key: 'a', code: 'KeyQ' }, 'A'], // French layout
  [{ key: '1', code: 'Digit1', shiftKey: true }, '1'],
  [{ key: '?', code: 'Slash', shiftKey: true }, '?'],
  [{ key: ' ', code: 'Space' }, 'Space'],
  [{ key: 'ArrowLeft', code: 'ArrowLeft', shiftKey: true }, 'Shift+←'],
  [{ key: 'z', code: 'KeyZ', metaKey: true, shiftKey: true }, 'Ctrl+Shift+Z'],
])('%j is %s', (press, name) => {
  expect(keyName(press)).toBe(name);
});
