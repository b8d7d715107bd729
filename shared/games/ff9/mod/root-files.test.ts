import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { soupOf } from '../../soup.testing.ts';
import { iniValue } from '../install/memoria-ini.ts';
import { readHolds } from '../install/read-holds.ts';
import { partyNames } from '../party.ts';
import { language } from '../script.testing.ts';
import { holdFiles } from '../variants/holds.ts';
import { modDescription, nameInDescription } from './mod-description.ts';
import { memoriaIni, optionsOf } from './options.ts';
import { memoriaPackaging } from './packaging.ts';

const check = (property) => fc.assert(property, { seed: 1 });

test('any name comes back from ModDescription.xml, and any file gives a name or none', async () => {
  const names = fc.array(fc.constantFrom(...'aé <>&;#"\r樽', '&amp;', '&#38;', '</Name>'));
  const noise = soupOf(['<Name>', '<', '&', '&#', '&#x', '110000', 'D800', ';', 'amp']);
  await check(
    fc.property(names, noise, (letters, xml) => {
      const name = `A${letters.join('')}z`;
      const details = { name, author: '', version: '', description: '' };
      expect(nameInDescription(modDescription(details, 'A'))).toBe(name);
      expect(nameInDescription(xml)?.length ?? 0).toBeLessThanOrEqual(xml.length);
    }),
  );
});

test('the options come back from Memoria.ini, whatever stands before them', async () => {
  const noise = soupOf(['[VoiceActing]', '[', ']', '\n', '\r', '=', ';', '#', 'ForceMessageSpeed']);
  await check(
    fc.property(noise, fc.nat(6), (before, messageSpeed) => {
      const ini = memoriaIni({ ...optionsOf(), messageSpeed }, language('US'));
      expect(iniValue(`${before}\n${ini}`, 'VoiceActing', 'ForceMessageSpeed')).toBe(
        `${messageSpeed}`,
      );
    }),
  );
});

test('holds and names come back from DictionaryPatch.txt, whatever stands before them', async () => {
  const noise = soupOf(
    'VoiceActingHoldDialog ,CharacterDefaultName ,Add ,Remove ,Set ,US ,0 ,1-2 ,* ,//,\n,\r'.split(
      ',',
    ),
  );
  const all = [0, 1, 2, 3].map((message) => ({ zone: 47, message }));
  const lines = all.map((key) => ({
    address: { kind: 'field', ...key },
    clip: {},
    unvoiceable: null,
  }));
  await check(
    fc.property(noise, fc.subarray(all), (before, held) => {
      const items = held.map(({ message }) => ({
        type: 'hold',
        key: `47/${message}`,
        value: true,
      }));
      const text = holdFiles({ lines, items })[0]?.text ?? '';
      const patch = `${before}\nVoiceActingHoldDialog Set 9 9\n${text}CharacterDefaultName 0 US Zoë\0`;
      expect(readHolds(patch, all).held).toEqual(held);
      expect(partyNames(language('US'), [patch]).get(0)).toBe('Zoë');
    }),
  );
});

test('any ModFileList.txt is right after one update', async () => {
  const update = (list) =>
    memoriaPackaging.fileList.update(Buffer.from(list), ['FF9_Data/É.mes', 'Memoria.ini']);
  await check(
    fc.property(soupOf(['é.mes', 'memoria.ini', '<p0data2.bin>', '\n', '\r', ' ']), (list) => {
      const updated = update(`gone.ogg\n${list}`);
      expect(updated).toMatch(/^memoria\.ini\né\.mes\n/);
      expect(update(updated)).toBeNull();
    }),
  );
});
