import { expect, test } from 'vitest';
import { memoryDisk } from '../disk.testing.ts';
import { ff9 } from './ff9.ts';
import { language, mes, read } from './script.testing.ts';

const ZONE = '/Field/4.mes';
const BARKS = '/BattleVoiceEffects.txt';

test.each([
  ['over 16 MB', { [ZONE]: new Uint8Array(2 ** 24 + 1) }],
  ['10,000 characters in one message', { [ZONE]: mes('a'.repeat(10_000)) }],
  ['50,000 messages in a zone', { [ZONE]: '[STRT='.repeat(50_001) }],
  ['50,000 lines in a zone', { [ZONE]: mes(`[CHOO]${'a\n'.repeat(101)}`).repeat(500) }],
  ['1,000 [LOADMES] tags', { [ZONE]: '[LOADMES=a]'.repeat(1001) }],
  [
    '4,000,000 characters from',
    { [ZONE]: '[LOADMES=a]'.repeat(41), '/Field/a.mes': 'a'.repeat(100_000) },
  ],
  [
    '10,000 characters in one message',
    {
      '/0004_A.strings': `"$0004_A_0000" = "${'{A}'.repeat(3000)}";`,
      '/FieldTags.strings': `"{A}0000" = "${'a'.repeat(200_000)}";`,
    },
  ],
  ['250,000 entries', { '/a.txt': '#HW\n'.repeat(250_001) }],
  ['5,000 characters in one row', { [BARKS]: `>Act ${'Vivi '.repeat(1000)}` }],
  ['5,000 bark rules', { [BARKS]: '>\n'.repeat(5001) }],
])('the limit stops %s', (message, files) => {
  expect(() => read(files)).toThrow(message);
});

test('a chosen file that cannot be read is refused with the cause', () => {
  const disk = { ...memoryDisk({}), kindOf: () => 'file' };
  const request = { disk, paths: ['/a.txt'], language: language('US'), progress() {} };
  expect(() => ff9.readScript(request)).toThrow('/a.txt: /a.txt does not exist.');
});
