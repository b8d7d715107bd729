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

describe.skipIf(!hasCorpus).each([
  [ff9, 'mes-fr-readaptation', 'FR'],
  [stardew, 'vanilla-1.6.8', 'en'],
])('file names for every line of %#', (game, folder, code) => {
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
    const placed = { sheet: 0, id: 0, own: 0 };
    let drawn = 0;
    for (const { id, speaker, lookup } of lines) {
      for (const form of ['sheet', 'id', 'own']) {
        const { folder, front, separator, ending, upper } = decorations[drawn++ % 4999];
        const [, inner, name] = {
          sheet: () => ['', '', takeFileName(id)],
          id: () => ['', '', id.replace(/[/:#~]/g, separator)],
          own: () =>
            lookup.file
              ? /^Voices\/FR\/(.*\/)(.*)$/.exec(lookup.file)
              : ['', '', id.replace(/^[^:]*\//, '').replace(/[:#]/g, separator)],
        }[form]();
        const lead = inner ? '' : front.replace('SPEAKER', speaker?.replaceAll('/', '') ?? '');
        const path = `${folder}${inner}${lead}${name}${ending}.wav`;
        const { line } = match(upper ? path.toUpperCase() : path);
        if (line === id) placed[form]++;
        else if (line !== undefined) wrong.push(`${path} is ${id}, not ${line}`);
        else if (process.env.DBG && drawn % 41 == 0)
          console.log(path, JSON.stringify(match(path)).slice(0, 200));
      }
    }
    if (process.env.DBG) console.log(lines.length, placed, wrong.length);
    expect(wrong.slice(0, 20)).toEqual([]);
    expect(placed.sheet).toBe(lines.length);
    expect(placed.id / lines.length).toBeGreaterThan(0.85);
    expect(placed.own / lines.length).toBeGreaterThan(0.85);
  });
});
