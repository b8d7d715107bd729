import { hash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { FFMPEG_BUILDS } from '../../electron/audio/ffmpeg.testing.ts';
import { encodeBatch } from '../../electron/export/writer/encode-batch.ts';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { analyse } from '../../shared/audio/checks/analysis.ts';
import { flagsOf } from '../../shared/audio/checks/flags.ts';
import { trimmedTo } from '../../shared/audio/edit.ts';
import { loudnessOf } from '../../shared/audio/mastering/loudness.testing.ts';
import { truePeakOf } from '../../shared/audio/mastering/true-peak.ts';
import { hiss } from '../../shared/audio/mastering/voice.testing.ts';
import { durationOf } from '../../shared/audio/pcm.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { hasCorpus } from './corpus.ts';
import { ebur128, scaled, speech } from './mastering-speech.ts';

const RATES = [16_000, 44_100, 48_000, 96_000];
const LEVELS = [-52, -45, -38, -30, -24, -17, -10];
const LENGTHS = [4, 0.7, 1.1, 2, 3];

const FF9 = () => ({ container: 'ogg', sampleRate: 44_100, padEnd: 0 });
const STARDEW = (seconds) =>
  seconds < 1 ? { ...FF9(), container: 'wav' } : { ...FF9(), padEnd: 0.5 };

function addClick({ samples, sampleRate }): void {
  const height = 10 ** (truePeakOf(samples) / 20) * 2;
  const next = hiss();
  for (let i = 0; i < sampleRate * 0.004; i++) {
    samples[sampleRate * 0.3 + i] += next() * height * Math.exp((-1000 * i) / sampleRate);
  }
}

/** Every rate at every level, and every third with a click far above the voice. */
async function makeTakes() {
  const takes = [];
  for (let n = 0; n < 28; n++) {
    const clip = await speech(n + 1, RATES[n % 4], LENGTHS[n % 5]);
    takes.push(scaled(clip, LEVELS[n % 7] - loudnessOf(clip)));
    if (n % 3 === 0) addClick(takes[n]);
  }
  return takes;
}
let made;

async function exported(takes, loudness, formatOf): Promise<string[]> {
  const folder = scratchFolder();
  const clips = takes.map((take, n) => {
    const [path, wav] = [join(folder, `${n}.wav`), encodeWav(take)];
    writeFileSync(path, wav);
    const edit = trimmedTo({ start: 0, end: durationOf(take) });
    const silent = flagsOf(analyse(take, null), '', edit).includes('silent');
    const source = { path, hash: hash('sha256', wav), mastering: { edit, loudness, silent } };
    const targets = [join(folder, `${n}.out`)];
    return { recipe: `${n}`, source, format: formatOf(durationOf(take)), targets };
  });
  const folders = { clipCache: join(folder, 'cache'), scratch: join(folder, 'scratch') };
  await encodeBatch({ clips, ...folders }, jobContext().signal);
  return clips.map(({ targets }) => targets[0]);
}

describe.skipIf(!hasCorpus)("exported speech, by ffmpeg's meter", { timeout: 120_000 }, () => {
  const [[, usual], [, old]] = FFMPEG_BUILDS;

  test.each([
    ['Final Fantasy IX', -20, 'usual', FF9, usual],
    ['Stardew Valley', -20, '2018', STARDEW, old],
    ['Final Fantasy IX', -14, '2018', FF9, old],
    ['Stardew Valley', -14, 'usual', STARDEW, usual],
  ])('for %s lands at %i LUFS with the %s ffmpeg', async (_, target, __, formatOf, ffmpeg) => {
    const takes = await (made ??= makeTakes());
    vi.stubEnv('CUEBOOTH_FFMPEG', ffmpeg);
    const readings = await ebur128(await exported(takes, target, formatOf));
    const misses = readings
      .map((reading, take) => ({ ...reading, take }))
      .filter(({ loudness, peak }) => !(Math.abs(loudness - target) <= 1 && peak <= -1));
    expect([readings.length, misses]).toEqual([28, []]);
  });

  test('under 400 ms lands at the target when played in a loop', async () => {
    const takes = [];
    for (let n = 1; n <= 8; n++) {
      takes.push(scaled(await speech(n, RATES[n % 4], 0.19 + n * 0.025), -3 * n));
    }
    const files = await exported(takes, -20, STARDEW);
    const readings = await ebur128(files, 'aloop=loop=20:size=44100');
    expect(readings.filter(({ loudness }) => Math.abs(loudness + 20) <= 1)).toHaveLength(8);
  });
});
