import { expect, test } from 'vitest';
import { toMono } from './mono.ts';
import { heard, tone } from './tone.testing.ts';

const steady = tone(440).samples;
const voice = steady.map((sample, i) => (i < 15000 ? sample : 0));
const silence = new Float32Array(48000);

function hiss(level) {
  let seed = 1;
  return silence.map(() => level * ((seed = (seed * 16807) % 2147483647) / 2 ** 30 - 1));
}

test.each([
  ['the same on both sides', [voice, voice]],
  ['a dead left side', [silence, voice]],
  ['a dead side with an offset', [silence.map(() => 0.6), voice]],
  ['faint hiss on one side', [voice, hiss(0.003)]],
  ['hiss louder than the voice', [hiss(0.45), voice]],
  ['opposite polarity', [voice, voice.map((sample) => -sample)]],
  ['one live input of four', [silence, silence, voice, hiss(0.001)]],
])('%s gives the voice itself', (_, channels) => {
  expect(toMono(channels, 48000).every((sample, i) => sample === voice[i])).toBe(true);
});

test('a voice panned to one side keeps the level of that side', () => {
  const samples = toMono([steady.map((sample) => sample * 0.4), steady], 48000);
  expect(heard({ samples, sampleRate: 48000 })).toEqual({ hertz: 440, level: 0.5 });
});

test('a word on the left and a word on the right are both kept', () => {
  const samples = toMono([voice, voice.toReversed()], 48000);
  for (const half of [samples, samples.toReversed()]) {
    expect(heard({ samples: half, sampleRate: 48000 })).toEqual({ hertz: 440, level: 0.5 });
  }
});

test('silence stays silence', () => {
  expect([...toMono([new Float32Array(2), new Float32Array(2)], 48000)]).toEqual([0, 0]);
});
