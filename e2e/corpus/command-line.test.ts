import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeAudioFile } from '../../electron/audio/decode.ts';
import { commandLine } from '../../electron/cli/cli.testing.ts';
import { durationOf } from '../../shared/audio/pcm.ts';
import { corpusPath, hasCorpus } from './corpus.ts';
import { englishStringsFile } from './ff9-strings.ts';

const speech = (clip: string) => corpusPath('speech', `LJ001-${clip}.flac`);

describe.skipIf(!hasCorpus)('real scripts and speech through the command line', () => {
  test('the French script imports all its field messages', async () => {
    const { ok } = commandLine();
    await ok('new', 'p', '--game', 'ff9', '--language', 'fr');
    expect(
      await ok(
        'import',
        'p',
        corpusPath('ff9/mes-fr-readaptation/FF9_Data/EmbeddedAsset/text/fr/field'),
      ),
    ).toContain('from 21,392 messages');
  });

  test('a mod whose entries lean on files that were not given is still imported', async () => {
    const { ok, run } = commandLine();
    await ok('new', 'p', '--game', 'stardew');
    expect(await run('import', 'p', corpusPath('stardew/packs/PJMod'))).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('which was not found'),
    });
  });

  test('speech on a message and on two options comes out under their names', async () => {
    const { name, text } = englishStringsFile(290);
    const { cwd, ok } = commandLine({ [name]: text });
    // The clips differ in length, which tells them apart after encoding.
    const lines = [
      ['290/353', '0002', 'va_353.ogg', 1.9],
      ['290/373_0', '0004', 'va_373_0.ogg', 5.1],
      ['290/373_1', '0001', 'va_373_1.ogg', 9.7],
    ] as const;
    await ok('new', 'p', '--game', 'ff9');
    await ok('import', 'p', name);
    for (const [id, clip] of lines)
      await ok('takes', 'add', 'p', speech(clip), '--line', id, '--approve');
    await ok('export', 'p', 'mod');

    const zone = join(cwd, 'mod/StreamingAssets/Assets/Resources/Sounds/Voices/US/290');
    expect(readdirSync(zone)).toEqual(lines.map(([, , file]) => file));
    for (const [, , file, seconds] of lines) {
      expect(durationOf(await decodeAudioFile(join(zone, file)))).toBeCloseTo(seconds, 0);
    }
  });

  test("the second box of Pierre's line plays at index 1", async () => {
    const { cwd, ok, json } = commandLine();
    await ok('new', 'p', '--game', 'stardew');
    await ok('import', 'p', corpusPath('stardew/vanilla-1.6.8'));
    const [, second] = await json('lines', 'p', '--search', 'Pierre:fall_Mon');
    expect(second).toMatchObject({
      key: 'Characters\\Dialogue\\Pierre:fall_Mon',
      index: 1,
      variant: null,
    });
    await ok('takes', 'add', 'p', speech('0002'), '--line', second.id, '--approve');
    await ok('export', 'p', 'mod');

    const everyPatch = readdirSync(join(cwd, 'mod'), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.json'))
      .flatMap((path) => JSON.parse(readFileSync(join(cwd, 'mod', path), 'utf8')).Changes ?? []);
    const readings = everyPatch.flatMap((patch) => patch.Entries?.[second.key] ?? []);
    expect(readings).toEqual([
      { Sound: expect.stringMatching(/gap\.wav}}$/) },
      { Sound: expect.stringMatching(/\.ogg}}$/) },
    ]);
  });
});
