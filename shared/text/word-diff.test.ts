import { expect, test } from 'vitest';
import { wordDiff } from './word-diff.ts';

const MARKS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] };

test.each([
  ['The cart is late.', 'The barge is late.', 'The [-cart-]{+barge+} is late.'],
  ['A big red door.', 'A small blue door.', 'A [-big red-]{+small blue+} door.'],
  ['Go home.', 'Go home!', 'Go home[-.-]{+!+}'],
  ['I can’t stay.', 'I can stay.', 'I [-can’t-]{+can+} stay.'],
  ['Це мій дім.', 'Це твій дім.', 'Це [-мій-]{+твій+} дім.'],
  ['今日は晴れです。', '明日は晴れだ。', '[-今-]{+明+}日は晴れ[-です-]{+だ+}。'],
  ['我喜欢Tom的猫', '我喜欢Tim的狗', '我喜欢[-Tom-]{+Tim+}的[-猫-]{+狗+}'],
  ['Cafe\u0301 noir', 'Café noir', 'Café noir'],
  ['', 'Hello', '{+Hello+}'],
])('%s to %s', (before, after, marked) => {
  const stretches = wordDiff(before, after);
  expect(stretches.map(({ kind, text }) => MARKS[kind].join(text)).join('')).toBe(marked);
});
