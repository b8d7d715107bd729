import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { ff9 } from '../../shared/games/ff9/ff9.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { fileMatcher } from '../../shared/script/file-match.ts';
import { takeFileName } from '../../shared/script/take-file-name.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

const decoration = fc.record({
  folder: fc.constantFrom('', 'Session 2/', 'Ann/retakes/', '3/'),
  front: fc.constantFrom('', '', 'Ann_', 'Jo Doe - ', 'SPEAKER ', '007_', '12 - ', '2. '),
  separator: fc.constantFrom('_', '-', ' ', '.'),
  ending: fc.constantFrom(
    ...['', '_take2', ' take 3', '(1)', ' (2)', ' - final', ' copy', '_v2', '.wav', '_01'],
  ),
  upper: fc.boolean(),
});

test('any name at all gives a line of the script, or a doubt', async () => {
  const ids = ['2/1', '2/1_0', 'Characters/Dialogue/Zoé:雨#0'];
  const lines = ids.map((id) => ({ id, speaker: 'Zoé', recording: id, lookup: {} }));
  const match = fileMatcher({ lines, actors: [''], foreignFolders: ['FR'] });
  const word = fc.constantFrom(...'210_/\\. (#雨', 'Zoé', 'FR', 'take', '.wav', '__proto__');
  const name = fc.array(fc.oneof({ weight: 9, arbitrary: word }, fc.string({ unit: 'binary' })));
  await fc.assert(
    fc.property(name, (words) => {
      const found = match(words.join(''));
      expect(ids).toEqual(expect.arrayContaining(found.candidates ?? [found.line]));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

describe.skipIf(!hasCorpus).each([
  [ff9, 'mes-fr-readaptation', 'FR'],
  [stardew, 'vanilla-1.6.8', 'en'],
])('a decorated file name for every line', (game, folder, code) => {
  test(`no file lands on a wrong line of ${game.title}`, { timeout: 120_000 }, async () => {
    const language = game.languages.find((language) => language.code === code);
    const paths = [diskPath(corpusPath(game.id, folder))];
    const script = game.readScript({ disk: localDisk, paths, language, progress() {} });
    // No line shares a recording here, so only the very line counts as right.
    const lines = script.lines.map(({ id, speaker, address }) => {
      return { id, speaker, recording: id, lookup: game.lookupOf(address, language) };
    });
    const match = fileMatcher({ lines, actors: ['Ann'], foreignFolders: [] });
    const decorations = await fc.sample(decoration, { seed: 6, numRuns: 4999 });
    const wrong = [];
    const misses = { sheet: 0, id: 0, own: 0 };
    for (const [at, { id, speaker, lookup }] of lines.entries()) {
      const form = ['id', 'own', 'id', 'own', 'sheet'][at % 5];
      const { folder, front, separator, ending, upper } = decorations[at % decorations.length];
      const [, inner, name] = {
        sheet: () => ['', '', takeFileName(id)],
        id: () => ['', '', id.replace(/[/:#~]/g, separator)],
        own: () =>
          lookup.file
            ? /^Voices\/FR\/(.*\/)(.*)$/.exec(lookup.file)
            : ['', '', id.replace(/^[^:]*\//, '').replace(/[/:#]/g, separator)],
      }[form]();
      const lead = inner ? '' : front.replace('SPEAKER', speaker?.replaceAll('/', '') ?? '');
      const path = `${folder}${inner}${lead}${name}${ending}.wav`;
      const { line } = match(upper ? path.toUpperCase() : path);
      if (line === undefined) misses[form]++;
      else if (line !== id) wrong.push(`${path} is ${id}, not ${line}`);
    }
    expect(wrong.slice(0, 20)).toEqual([]);
    expect(misses.sheet).toBe(0);
    // Some names fit two lines, as `2. 90-12` fits line 90/12 and take 12 of line 2/90.
    expect((misses.id + misses.own) / lines.length).toBeLessThan(0.03);
  });
});
