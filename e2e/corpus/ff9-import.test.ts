import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { comparable, WRITERS } from '../../shared/games/ff9/import/formats.testing.ts';
import { read } from '../../shared/games/ff9/script.testing.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

const root = corpusPath('ff9/mes-fr-readaptation/FF9_Data/EmbeddedAsset/text/fr');

function blocksIn(folder) {
  return readdirSync(`${root}/${folder}`)
    .filter((name) => /^\d+\.mes$/.test(name))
    .map((name) => [
      parseInt(name),
      readFileSync(`${root}/${folder}/${name}`, 'utf8')
        .split('[STRT=')
        .slice(1)
        .map((rest) => `[STRT=${rest.split('[ENDN]')[0]}`),
    ]);
}

describe.skipIf(!hasCorpus)('the French script, written in each format', () => {
  let text, expected;

  beforeAll(() => {
    const general = readFileSync(`${root}/etc/follow.mes`, 'utf8').split('[ENDN]').slice(0, 39);
    text = { zones: blocksIn('field'), battles: blocksIn('battle'), general, code: 'fr' };
    expected = read(WRITERS.mes(text), { code: 'FR' });
  }, 60_000);

  test.each(Object.keys(WRITERS).slice(1))(
    '%s gives the same lines as .mes',
    (format) => {
      const script = read(WRITERS[format](text), { code: 'FR' });
      const origins = new Set(script.coverage.map(({ origin }) => origin));
      const zones = [...origins].filter((origin) => /^\d/.test(origin));
      expect(zones).toHaveLength(format === 'universal' ? 64 - 39 : 64);
      expect(script.problems).toHaveLength(format === 'universal' ? 1 : 0);

      const rows = (lines) => comparable({ lines }, format).map((line) => JSON.stringify(line));
      const wanted = rows(
        expected.lines.filter(({ id, origin }) => id[0] === 'b' || origins.has(origin)),
      );
      const found = rows(script.lines);
      expect(found).toHaveLength(wanted.length);
      expect(found.filter((row, index) => row !== wanted[index]).slice(0, 3)).toEqual([]);
    },
    60_000,
  );
});
