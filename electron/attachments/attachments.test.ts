import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runFfmpeg } from '../audio/ffmpeg.ts';
import { commandLine } from '../cli/cli.testing.ts';
import { exportMod } from '../export/export-mod.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { testProject } from '../project/project.testing.ts';
import { attachmentFile, attachmentsOf, setAttachment } from './attachments.ts';
import { keepTask } from './keep-attachment.ts';

/** Each channel is a tone of the given amplitude. The file carries a loop tag. */
async function mix(name, amplitudes, rate = 48000) {
  const path = join(scratchFolder(), name);
  const tones = amplitudes.map((amplitude) => `${amplitude}*sin(2*PI*440*t)`).join('|');
  await runFfmpeg([
    '-f',
    'lavfi',
    '-i',
    `aevalsrc=${tones}:s=${rate}:d=1`,
    '-metadata',
    'LoopEnd=9',
    path,
  ]);
  return path;
}

const decoded = async (path) => Buffer.from(await runFfmpeg(['-i', path, '-f', 'f32le', 'pipe:1']));

async function studio() {
  const { project } = await testProject();
  const folder = join(scratchFolder(), 'Mod');
  const keep = (path) => keepTask({ projectFolder: project.folder, path }, jobContext());
  return {
    project,
    folder,
    keep,
    attach: async (path) => setAttachment(project, 'Ann', 'FMV001', await keep(path)),
    run: () => exportMod(project, { folder, includeUnreviewed: false, zip: false }, jobContext()),
  };
}

test.each([
  ['mix.flac', [0.5, 0.05], 96000, [0.5, 0.05], 48000],
  ['mono.wav', [0.25], 22050, [0.25, 0.25], 22050],
])(
  '%s is stored exactly, and exported alone in stereo at its level',
  async (name, amplitudes, rate, heard, exportedRate) => {
    const { project, folder, attach, run } = await studio();
    const source = await mix(name, amplitudes, rate);
    await attach(source);
    expect((await decoded(attachmentFile(project, 'FMV001'))).equals(await decoded(source))).toBe(
      true,
    );

    expect(await run()).toMatchObject({ voiced: 0, extras: ['1 soundtrack'] });
    const akb = readFileSync(
      join(folder, 'StreamingAssets/Assets/Resources/Sounds/Sounds02/Movie_/FMV001.akb.bytes'),
    );
    expect(akb.readUInt16LE(0xe6)).toBe(exportedRate);
    expect(akb.toString('latin1')).not.toMatch(/LoopEnd/i);
    writeFileSync(`${source}.ogg`, akb.subarray(304, 304 + akb.readUInt32LE(0xe8)));
    const samples = new Float32Array(new Uint8Array(await decoded(`${source}.ogg`)).buffer);
    for (const [side, amplitude] of heard.entries()) {
      const energy = samples.reduce(
        (sum, sample, i) => (i % 2 === side ? sum + sample ** 2 : sum),
        0,
      );
      const decibelsOff = 10 * Math.log10((4 * energy) / samples.length / amplitude ** 2);
      expect(Math.abs(decibelsOff)).toBeLessThan(0.3);
    }
    expect(await run()).toMatchObject({ written: 0 });
  },
);

test('surround sound and a lost file are refused with the way out', async () => {
  const { project, keep, attach, run } = await studio();
  await expect(keep(await mix('a.wav', [0, 0, 0, 0, 0, 0]))).rejects.toThrow(/6 channels.*stereo/);
  await attach(await mix('b.wav', [0.1, 0.1]));
  rmSync(attachmentFile(project, 'FMV001'));
  await expect(run()).rejects.toThrow(/sound of FMV001.*is missing.*attach it again/);
});

test('the command line attaches and removes', async () => {
  const { project } = await studio();
  const cli = commandLine();
  await cli.ok('attach', project.folder, 'fmv006a', await mix('a.wav', [0.1, 0.1]));
  expect(attachmentsOf(project).get('FMV006A')).toMatchObject({ fileName: 'a.wav', duration: 1 });
  await cli.ok('attach', project.folder, 'FMV006A', '--remove');
  expect(attachmentsOf(project).size).toBe(0);
});
