import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../shared/audio/checks/analysis.ts';
import {
  altered,
  click,
  gain,
  hiss,
  mix,
  played,
} from '../../shared/audio/checks/voice.testing.ts';
import { durationOf } from '../../shared/audio/pcm.ts';
import { speechClips } from './checks-clips.ts';
import { hasCorpus } from './corpus.ts';

describe.skipIf(!hasCorpus)('the trim on real speech between two keys', () => {
  let clips;
  beforeAll(async () => {
    clips = await speechClips();
  });

  /** The actor waits `wait` seconds after the start key, and as long again before the stop key. */
  function trimmed(pcm, { wait, level = 0, room = -65, late = 0 }) {
    const start = 0.5 + wait;
    const end = start + durationOf(pcm);
    const stopKey = end + wait;
    const seconds = stopKey + 0.35;
    const clicks = [0.5, 0.6, stopKey, stopKey + 0.1].map((at) => [at + late, click(level - 15)]);
    const speech = played(altered(pcm, (sample) => sample * gain(level)));
    const take = mix(
      seconds,
      [[0, hiss(seconds, room)], [start, speech], ...clicks],
      pcm.sampleRate,
    );
    const { trim } = analyse(take, { startKey: 0.5, stopKey, gaps: [] });
    return { trim, start, end, stopKey };
  }

  test.each([
    { wait: 0.8 },
    { wait: 0.35, late: 0.15 },
    { wait: 0.8, level: -25, room: -75 },
    { wait: 0.8, room: -42 },
  ])('keeps every sample of every clip, and neither key: %j', (timing) => {
    for (const { name, pcm } of clips) {
      const { trim, start, end, stopKey } = trimmed(pcm, timing);
      const late = timing.late ?? 0;
      expect.soft(trim.start, name).toBeLessThanOrEqual(start);
      expect.soft(trim.start, name).toBeGreaterThan(Math.max(0.62 + late, start - 0.3));
      expect.soft(trim.end, name).toBeGreaterThanOrEqual(end);
      expect.soft(trim.end, name).toBeLessThanOrEqual(Math.min(stopKey + late, end + 0.4));
    }
  });

  test('keeps speech that starts before the start key and runs past the stop key', () => {
    for (const { name, pcm } of clips) {
      const { trim, start, end } = trimmed(pcm, { wait: -0.25 });
      expect.soft(trim.start, name).toBeLessThanOrEqual(start);
      expect.soft(trim.end, name).toBeGreaterThanOrEqual(end);
    }
  });
});
