import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import { analyse } from '../../shared/audio/checks/analysis.ts';
import { flagsOf } from '../../shared/audio/checks/flags.ts';
import * as voice from '../../shared/audio/checks/voice.testing.ts';
import { trimmedTo } from '../../shared/audio/edit.ts';
import { encodeWav } from '../../shared/audio/wav.ts';
import { decoded, speechClips } from './checks-clips.ts';
import { hasCorpus } from './corpus.ts';

const { altered, gain, hiss, hum, overdriven, peakOf, silenced } = voice;

function flags(pcm, text) {
  const analysis = analyse(pcm, null);
  return flagsOf(analysis, text, trimmedTo(analysis.trim));
}

function padded({ samples, sampleRate }) {
  const longer = new Float32Array(samples.length + sampleRate);
  longer.set(samples, sampleRate / 2);
  return { sampleRate, samples: longer };
}

const over = (pcm, noise) => altered(pcm, (sample, t) => sample + noise.at(t));
const part = (pcm, from, to) => ({ ...pcm, samples: pcm.samples.subarray(from, to) });

function loudestSample(pcm) {
  const peak = peakOf(pcm);
  return pcm.samples.findIndex((sample) => Math.abs(sample) === peak);
}

const holed = (pcm, seconds) => silenced(pcm, loudestSample(pcm) / pcm.sampleRate, seconds);

describe.skipIf(!hasCorpus)('the checks on real speech', () => {
  let original;
  let resampled;
  beforeAll(async () => {
    [original, resampled] = await Promise.all([speechClips(22_050), speechClips()]);
  });

  test.each([
    ['as it is', (pcm) => pcm],
    ['in digital silence', padded],
    ['in faint noise', (pcm) => over(padded(pcm), hiss(0, -60))],
    ['normalised to full scale', (pcm) => overdriven(padded(pcm), 0)],
    ['with DC and rumble', (pcm) => altered(over(padded(pcm), hum(0, -30, 22)), (x) => x + 0.1)],
  ])('no clip raises a flag %s', (_, prepare) => {
    const raised = [...original, ...resampled].flatMap(({ name, text, pcm }) =>
      flags(prepare(pcm), text).map((flag) => `${name} at ${pcm.sampleRate}: ${flag}`),
    );
    expect(raised).toEqual([]);
  });

  test.each([
    ['clipped', 'by 6 dB and turned down', (pcm) => overdriven(padded(pcm), 6, 0.3)],
    [
      'silent',
      'as room noise alone',
      (pcm) =>
        over(
          altered(pcm, () => 0),
          hiss(0, -50),
        ),
    ],
    ['quiet', '25 dB down', (pcm) => altered(padded(pcm), (x) => x * gain(-25))],
    ['noisy', 'with hiss', (pcm) => over(padded(pcm), hiss(0, -40))],
    ['noisy', 'with hiss, then padded', (pcm) => padded(over(pcm, hiss(0, -38)))],
    ['noisy', 'with hum', (pcm) => over(padded(pcm), hum(0, -40, 50))],
    ['cut-off', 'from its peak on', (pcm) => part(pcm, loudestSample(pcm))],
    [
      'cut-off',
      'up to a late peak',
      (pcm) => part(pcm, 0, pcm.sampleRate + loudestSample(part(pcm, pcm.sampleRate))),
    ],
    ['dropout', 'with 20 ms lost', (pcm) => holed(padded(pcm), 0.02)],
    ['length', 'as its first quarter', (pcm) => part(pcm, 0, pcm.samples.length / 4)],
  ])('every clip raises %s %s', (flag, _, spoil) => {
    const missed = resampled.filter(({ text, pcm }) => !flags(spoil(pcm), text).includes(flag));
    expect(missed.map(({ name }) => name)).toEqual([]);
  });

  test('clipping by 12 dB is found after MP3 encoding', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'cuebooth-checks-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    const [wav, mp3] = [join(folder, 'take.wav'), join(folder, 'take.mp3')];
    for (const { name, text, pcm } of original) {
      await writeFile(wav, encodeWav(overdriven(pcm, 12, 0.5)));
      await runFfmpeg(['-y', '-i', wav, '-b:a', '64k', mp3]);
      expect(flags(await decoded(mp3, 48_000), text), name).toContain('clipped');
    }
  });
});
