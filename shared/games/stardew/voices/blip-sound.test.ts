import { expect, test } from 'vitest';
import { analyse } from '../../../audio/checks/analysis.ts';
import { flagsOf, isSlip } from '../../../audio/checks/flags.ts';
import { inRoom, vowel } from '../../../audio/checks/voice.testing.ts';
import { trimmedTo } from '../../../audio/edit.ts';
import { splice } from '../../../audio/mastering/splice.ts';
import { item } from '../../items.ts';
import { mixOf, withoutSilence } from './blip-sound.ts';
import { blipLines } from './blips.ts';
import { GAME_DELIVERY, VOICE } from './voice.ts';

const items = [item(VOICE, 'Pip', { ...GAME_DELIVERY, blips: [1] })];
const [{ text }] = blipLines({ items }).lines;

test.each([0.08, 0.25])('a blip of %f s passes the checks and loses its silence', (length) => {
  const take = inRoom(1.5, [[0.6, vowel(length)]]);
  const analysis = analyse(take, null);
  const automatic = trimmedTo(analysis.trim);
  expect(isSlip(analysis, text)).toBe(false);
  expect(flagsOf(analysis, text, automatic)).toEqual([]);

  const tight = withoutSilence(automatic, splice(take, automatic));
  expect(Math.abs(tight.keep.start - 0.6)).toBeLessThan(0.006);
  expect(Math.abs(tight.keep.end - 0.6 - length)).toBeLessThan(0.016);
  expect(flagsOf(analysis, text, tight)).toEqual([]);
  expect(withoutSilence(tight, splice(take, tight))).toBeNull();
});

test('blips overlap, and one an octave down lasts twice as long', () => {
  const sound = { sampleRate: 8000, samples: new Float32Array(800).fill(0.25) };
  const blips = [
    { at: 0, sound: 0, rate: 1, volume: 1 },
    { at: 0.05, sound: 0, rate: 0.5, volume: 2 },
  ];
  const { samples, sampleRate } = mixOf({ letters: [0, 0.05], blips }, [sound]);
  const at = (seconds) => samples[Math.round(seconds * sampleRate)];
  expect([at(0.02), at(0.07), at(0.24)]).toEqual([0.25, 0.75, 0.5]);
  expect(samples.length / sampleRate).toBeCloseTo(0.25, 3);
});
