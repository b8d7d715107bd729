import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../script.testing.ts';
import { comparable, WRITERS } from './formats.testing.ts';

const piece = fc.constantFrom(
  ...'Odo\n“|[ZDNE]|[TEXT=0,0]\n“|[PAGE]|\n[CHOO]Yes\nNo|[TIME=30]|Café|"|\\| // |樽|”|!|\n\n'.split(
    '|',
  ),
);
const message = fc.array(piece, { maxLength: 6 }).map((pieces) => `[STRT=9,2]${pieces.join('')}`);
const tables = Array(3).fill('[STRT=0,1][TBLE=2,]Pom\nTuft');
const filler = Array(30).fill('[STRT=9,1]Hm.');
const general = [...Array(8).fill('Fire'), ...Array(31).fill('1Took %!')];

test.each(Object.keys(WRITERS).slice(1))('%s gives the same lines as .mes', async (format) => {
  const messages = fc.array(message, { maxLength: 8 });
  const check = (field, battle) => {
    const text = {
      code: 'us',
      zones: [[33, [...tables, ...filler, ...field]]],
      battles: [[4, ['[STRT=9,1]Toad', '[STRT=9,1]Lick', ...battle]]],
      general,
    };
    const script = read(WRITERS[format](text));
    expect(script).toMatchObject({ problems: [], questions: [] });
    expect(script.lines[0]).toMatchObject({ id: '33/3', text: 'Hm.' });
    expect(comparable(script, format)).toEqual(comparable(read(WRITERS.mes(text)), format));
  };
  await fc.assert(fc.property(messages, messages, check), { seed: 4, numRuns: 40 });
});
