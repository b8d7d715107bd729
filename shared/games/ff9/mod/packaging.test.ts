import { expect, test } from 'vitest';
import { memoriaPackaging } from './packaging.ts';

const PATHS = [
  'Memoria.ini',
  'Credits.txt',
  'StreamingAssets/A/B.ogg',
  'FF9_Data/C.mes',
  'StreamingAssets/p0data2.bin',
];
const update = (list) => memoriaPackaging.fileList.update(new TextEncoder().encode(list), PATHS);

test('a stale list names what is there, and keeps its bundles', () => {
  expect(update('gone.ogg\r\nmemoria.ini\r\n<p0data2.bin>\r\nx.png\r\n')).toBe(
    'a/b.ogg\nc.mes\nmemoria.ini\n<p0data2.bin>\nx.png\n',
  );
});

test.each(['', '\n', '\uFEFFC.mes\r\n\r\n memoria.ini\rA/B.ogg'])('%j is left alone', (list) => {
  expect(update(list)).toBeNull();
});
