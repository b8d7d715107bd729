import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diskPath, localDisk } from '../../../electron/script/local-disk.ts';
import { ff9 } from './ff9.ts';

test('the sample reads with no problems and shows each kind of line', () => {
  const script = ff9.readScript({
    disk: localDisk,
    paths: [diskPath(join(import.meta.dirname, '../../../resources/samples/ff9'))],
    language: ff9.languages[0],
    progress() {},
  });
  const line = (wanted) => script.lines.find(({ id }) => id === wanted);
  expect(script).toMatchObject({ problems: [], entryCount: 25 });
  expect(script.lines).toHaveLength(26);
  expect(line('47/6_P1').speaker).toBe('Bellringer Odo');
  expect(line('47/8_1').text).toBe('Is there a reward?');
  expect(line('47/9').text).toBe('I can spare <number> Gil and half a turnip.');
  const repeat = { speaker: 'Moogle', text: 'Wipe your feet before you save, kupo!' };
  expect([line('47/11'), line('71/12')]).toMatchObject([repeat, repeat]);
});
