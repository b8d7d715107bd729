import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { unwrapAkb, wrapAkb } from '../../shared/games/ff9/mod/akb.ts';
import { corpusPath, hasCorpus } from './corpus.ts';

describe.skipIf(!hasCorpus)('Memoria’s own AKB file', () => {
  test('is rebuilt byte for byte, but for the sample count that the game no longer writes', () => {
    const real = readFileSync(corpusPath('ff9/memoria/reflect.akb.bytes'));
    const ogg = unwrapAkb(real);
    expect(ogg.length).toBe(34_097);
    expect(Buffer.from(real).fill(0, 0xec, 0xf0).equals(wrapAkb(ogg))).toBe(true);
  });
});
