import { expect, test } from 'vitest';
import { typingOf } from './typing.ts';
import { GAME_DELIVERY } from './voice.ts';

const frame = (seconds) => Math.round(seconds * 60);
const typed = (text, delivery, sounds = [0.05], random = () => 0) =>
  typingOf(text, { ...GAME_DELIVERY, ...delivery }, sounds, random);
const blipFrames = ({ blips }) => blips.map(({ at }) => frame(at));

test('a letter appears every other frame, and an empty box makes no sound', () => {
  expect(typed('Hi, @', {}).letters.map(frame)).toEqual([0, 2, 4, 6, 8]);
  expect(typed('', {})).toEqual({ letters: [], blips: [] });
});

test.each([
  [[30], [0, 2, 4, 6, 8]],
  [[0], [0, 1, 2, 3, 4, 5, 6, 7, 8]],
  [[16], [0, 1, 2, 3, 4, 5, 6, 7, 8]],
  [[33], [0, 3, 6]], // A frame counts as 16 ms.
  [[64], [0, 4, 8]],
  [[5000], [0]],
])('delays of %j sound on frames %j, spaces or not', (delay, frames) => {
  expect(blipFrames(typed('a . b', { delay }))).toEqual(frames);
});

test('with no delays a blip waits for the last, which is shorter at a higher pitch', () => {
  expect(blipFrames(typed('Good day', { delay: [] }, [0.09]))).toEqual([0, 6, 12]);
  expect(blipFrames(typed('Good day', { delay: [], pitch: [1200] }, [0.09]))).toEqual([
    0, 3, 6, 9, 12,
  ]);
});

test('each blip picks its own delay, sound, pitch and volume', () => {
  const rolls = [0.9, 0, 0.9, 0, 0, 0.9, 0, 0.9];
  const delivery = { delay: [100, 40], pitch: [-1200, 1200], volume: [0.5, 2] };
  expect(typed('Hello', delivery, [0.1, 0.1], () => rolls.shift() ?? 0).blips).toEqual([
    { at: 0, sound: 0, rate: 2, volume: 0.5 },
    { at: 0.05, sound: 1, rate: 0.5, volume: 2 },
  ]);
});
