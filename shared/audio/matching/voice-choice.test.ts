import { expect, test } from 'vitest';
import { sayablePieces } from './sayable.ts';
import { voiceFor } from './voice-choice.ts';

test.each([
  ['en-US', 'Good morning.', 'en-us'],
  ['en-GB', 'Good morning.', 'en'],
  ['pt-BR', 'Bom dia.', 'pt-br'],
  ['en-US', 'Доброго ранку, <player>, як твої справи?', 'uk'],
  ['en-US', 'Доброе утро.', 'ru'],
  ['zh-CN', '早上好。', 'cmn'],
  ['ja', '今日は晴れです。', null],
  ['ja', '了解', null],
  ['en-US', 'สวัสดีตอนเช้า', null],
])('a %s script that says %s has the voice %s', (tag, text, voice) => {
  expect(voiceFor(tag, [text])).toBe(voice);
});

test.each([
  ['...', []],
  ['Hello, <player>!', ['Hello,', null]],
  ['*sigh* W-what? NOOOO ♪', [null, 'what? noo']],
  ['[[a]] b', ['a b']],
])('%s is said as %j', (text, pieces) => {
  expect(sayablePieces(text).map((piece) => piece?.trim() ?? null)).toEqual(pieces);
});
