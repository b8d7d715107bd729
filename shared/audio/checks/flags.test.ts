import { describe, expect, test } from 'vitest';
import { trimmedTo } from '../edit.ts';
import { analyse } from './analysis.ts';
import { flagsOf, isSlip } from './flags.ts';
import * as voice from './voice.testing.ts';

const { altered, breath, click, hiss, hum, inRoom, mix, overdriven, silenced, vowel, words } =
  voice;
const TEXT = 'The ferry leaves at first light.';
const LINE = [0.5, words(2)];

function flags(pcm, { text = TEXT, capture = null, ...edit } = {}) {
  const analysis = analyse(pcm, capture);
  return flagsOf(analysis, text, { ...trimmedTo(analysis.trim), ...edit });
}

describe.each([16000, 44100, 96000])('at %i Hz', (rate) => {
  const room = (...parts) => inRoom(3, parts, rate);
  const clean = room(LINE);

  test.each([
    ['a clean take', clean, []],
    ['speech in digital silence', mix(3, [LINE], rate), []],
    ['a take normalised to full scale', overdriven(clean, 0), []],
    ['a tightly trimmed file', mix(2, [[0, words(2)]], rate), []],
    ['a DC offset and rumble', altered(room(LINE, [0, hum(3, -30, 20)]), (x) => x + 0.1), []],
    ['an edited pause', silenced(room([0.4, words(1)], [1.7, words(1)]), 1.4, 0.3), []],
    ['a held note', room([0.5, vowel(2)]), []],
    ['an overdriven take', overdriven(clean, 6), ['clipped']],
    ['an overdriven take turned down', overdriven(clean, 6, 0.2), ['clipped']],
    ['digital silence', mix(3, [], rate), ['silent']],
    ['a loud room', room([0, hiss(3, -38)], [0, hum(3, -40, 120)]), ['silent']],
    ['a room and a key', room([0.5, click(-10)], [0.6, click(-15)]), ['silent']],
    ['a room in digital silence', mix(3, [[0.5, hiss(2, -45)]], rate), ['silent']],
    ['a faint take', altered(clean, (x) => x / 16), ['quiet']],
    ['hiss', room(LINE, [0, hiss(3, -38)]), ['noisy']],
    ['50 Hz hum', room(LINE, [0, hum(3, -40, 50)]), ['noisy']],
    ['120 Hz hum', room(LINE, [0, hum(3, -44, 120)]), ['noisy']],
    ['hiss padded with digital silence', mix(3, [LINE, [0.5, hiss(2, -38)]], rate), ['noisy']],
    ['hiss that a gate lets through', room(LINE, [0.5, hiss(2, -38)]), ['noisy']],
    ['a missing start', room([-0.1, words(2)]), ['cut-off']],
    ['a missing end', room([1.1, words(2)]), ['cut-off']],
    ['3 ms lost from a word', silenced(clean, 1, 0.003), ['dropout']],
    ['200 ms lost from two words', silenced(clean, 1, 0.2), ['dropout']],
  ])('%s', (_, pcm, expected) => {
    expect(flags(pcm)).toEqual(expected);
  });
});

test('a steady tone is neither silent, noisy nor clipped', () => {
  expect(flags(mix(3, [[0.5, hum(2, -3.01, 100)]]))).toEqual([]);
});

describe('a fault no longer counts once it is edited out', () => {
  const cuts = [{ start: 0.9, end: 1.3 }];

  test('a gap in the capture', () => {
    const take = inRoom(3, [LINE]);
    const gapAt = (time) => ({ startKey: null, stopKey: null, gaps: [time] });
    expect(flags(take, { capture: gapAt(1) })).toEqual(['dropout']);
    expect(flags(take, { capture: gapAt(1), cuts })).toEqual([]);
    expect(flags(take, { capture: gapAt(0.1) })).toEqual([]);
  });

  test('a clipped word', () => {
    const take = overdriven(inRoom(3, [LINE, [1, vowel(0.2, -3)]]), 6);
    expect(flags(take)).toEqual(['clipped']);
    expect(flags(take, { cuts })).toEqual([]);
  });

  test('a broken word at the end', () => {
    const take = inRoom(3, [LINE, [2.9, words(1)]]);
    expect(flags(take)).toEqual(['cut-off']);
    expect(flags(take, { keep: { start: 0.4, end: 2.7 } })).toEqual([]);
  });

  test('further readings', () => {
    const take = inRoom(10, [LINE, [3, words(6)]]);
    expect(flags(take)).toEqual(['length']);
    expect(flags(take, { keep: { start: 0.4, end: 2.7 } })).toEqual([]);
  });
});

test('an edit that keeps none of the speech is silent', () => {
  expect(flags(inRoom(3, [LINE]), { keep: { start: 0, end: 0.4 } })).toEqual(['silent']);
});

test.each([
  ['No.', 0.2, []],
  ['No.', 4, ['length']],
  ['Nooooooooooooooooo!', 0.4, []],
  ['No!', 3.6, []],
  ['...', 0.2, []],
  ['……', 3, []],
  ['...', 8, ['length']],
  ['<player>', 0.4, []],
  ['Hello, <the name of your farm>.', 0.4, []],
  ['*sighs and looks out of the window* Fine.', 0.4, []],
  ['777,777', 4, []],
  [TEXT, 0.6, ['length']],
  ['Паром уходит на рассвете.', 1.6, []],
  ['Паром уходит на рассвете.', 0.4, ['length']],
  ['渡船天一亮就出发，请不要迟到。', 5, []],
  ['渡船天一亮就出发，请不要迟到。', 0.8, ['length']],
  ['フェリーは夜明けに出ます。', 1.6, []],
  ['배는 새벽에 떠납니다.', 1.4, []],
])('"%s" in %f s raises %j', (text, seconds, expected) => {
  expect(flags(inRoom(seconds + 1, [[0.5, words(seconds)]], 16000), { text })).toEqual(expected);
});

test.each([
  [
    'a tap of the key',
    [
      [0.5, click(-12)],
      [0.62, click(-15)],
    ],
    'Hm.',
    true,
  ],
  ['a breath', [[0.5, breath(0.4, -52)]], 'Hm.', true],
  ['a false start', [[0.5, words(0.4)]], TEXT, true],
  ['one curt word', [[0.5, vowel(0.08)]], 'It.', false],
  ['a faint but whole reading', [[0.3, words(1.4, -44)]], TEXT, false],
])('whether %s is a slip', (_, parts, text, expected) => {
  expect(isSlip(analyse(inRoom(2, parts), null), text)).toBe(expected);
});
