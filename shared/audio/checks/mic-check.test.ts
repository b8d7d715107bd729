import { expect, test } from 'vitest';
import { judgeMicrophone } from './mic-check.ts';
import { click, hiss, hum, mix, overdriven, words } from './voice.testing.ts';

function recorded(voiceDb, noise) {
  const background = noise.map((part) => [0, part]);
  const voice = voiceDb === null ? [] : [[0.5, words(4, voiceDb)]];
  return [mix(3, background, 24000), mix(5, [...background, ...voice], 24000)];
}

function complaints(room, speech) {
  return judgeMicrophone(room, speech).findings.flatMap(({ ok, message }) => (ok ? [] : message));
}

test('a good microphone is measured and passed, even with a click in the room', () => {
  const [, speech] = recorded(-22, [hiss(5, -66)]);
  const room = mix(
    3,
    [
      [0, hiss(3, -66)],
      [0.1, click(-15)],
    ],
    24000,
  );
  const { roomDb, speechDb, peakDb, findings } = judgeMicrophone(room, speech);
  expect(Math.abs(roomDb - -66)).toBeLessThan(1);
  // The syllables swell and fade, and the loudest is 2 dB up with a crest of 11 dB.
  expect(Math.abs(speechDb - -24.5)).toBeLessThan(1.5);
  expect(peakDb).toBeCloseTo(-9.1, 0);
  expect(findings.map(({ ok }) => ok)).toEqual([true, true]);
});

test.each([
  ['low gain', -43, [hiss(5, -88)], /gain up by about 20 dB/],
  ['high gain', -14, [hiss(5, -66)], /gain down by about 9 dB/],
  ['hiss', -22, [hiss(5, -45)], /too much noise.*hand’s length/],
  ['slight hiss', -22, [hiss(5, -56)], /a little noise/],
  ['50 Hz hum', -22, [hiss(5, -66), hum(5, -45, 50)], /electrical hum/],
  ['a buzz', -22, [hiss(5, -66), hum(5, -50, 120), hum(5, -50, 180)], /electrical hum/],
  ['a noise gate', -22, [], /noise suppression/],
  ['a muted microphone', null, [], /not muted/],
  ['the wrong microphone', null, [hiss(5, -60)], /No voice/],
])('%s gets one piece of advice', (_, voiceDb, noise, advice) => {
  expect(complaints(...recorded(voiceDb, noise))).toEqual([expect.stringMatching(advice)]);
});

test.each([
  [1, /distorts\. Turn the microphone’s gain down/],
  [0.3, /before it reaches the computer/],
])('clipping at %f of full scale says where to turn it down', (level, advice) => {
  const [room, speech] = recorded(-22, [hiss(5, -75)]);
  expect(complaints(room, overdriven(speech, 6, level))).toEqual([expect.stringMatching(advice)]);
});

test('a microphone that delivers no samples is dead', () => {
  expect(judgeMicrophone(mix(0, []), mix(0, []))).toEqual({
    roomDb: -120,
    speechDb: -120,
    peakDb: -120,
    findings: [{ ok: false, message: expect.stringContaining('No sound') }],
  });
});
