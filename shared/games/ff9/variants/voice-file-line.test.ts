import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { soupOf } from '../../soup.testing.ts';
import { onlyMessage, requestFor, variant, VILLAGE } from './variants.testing.ts';
import { variants } from './variants.ts';
import { lineOfVoiceFile } from './voice-file-line.ts';

const request = requestFor({ 47: VILLAGE, 276: onlyMessage(541), 945: onlyMessage(301) });

test.each([
  ['47/va_2', '47/2'],
  ['47/VA_2', '47/2'],
  ['47/va_5_1', '47/5_1'],
  ['47/va_3_p1', '47/3_P1'],
  ['47/va_3_1', '47/3_P1'],
  ['47/va_3_1_0', '47/3_P1_0'],
  ['47/va_1_kupple', '47/1_Kupple'],
  ['47/va_2_GUARD', '47/2_Guard'],
  ['47/va_3_KUPPLE_P1_1', '47/3_Kupple_P1_1'],
  ['47/va_3_Kupple_0', '47/3_Kupple_P0'],
  ['47/va_2_id7', '47/2_ID7'],
  ['47/va_2_7', '47/2_ID7'],
  ['47/va_3_ID7_P1_0', '47/3_ID7_P1_0'],
  ['276/va_541_TAKEN_2', '276/541_taken_2'],
  ['945/va_301_3', '945/301_3'],
])('%s is %s, which exists once its items do', (path, id) => {
  const found = lineOfVoiceFile(path, request);
  expect(found).toMatchObject({ id, unvoiceable: null });
  const made = variants.lines({ ...request, items: found.items }).lines;
  expect([...request.lines, ...made].map((line) => line.id)).toContain(id);
});

test.each([
  '47/va_99',
  '47/va_3',
  '47/va_3_P4',
  '47/va_2_P0',
  '47/va_5_2',
  '47/notes',
  'battle/Vivi/Ouch',
])('%s is no line of the script', (path) => expect(lineOfVoiceFile(path, request)).toBeNull());

test('a variant that the project has keeps its spelling and needs nothing', () => {
  const items = [variant(6, 'Robin')];
  expect(lineOfVoiceFile('47/va_6_ROBIN', { ...request, items })).toMatchObject({
    id: '47/6_Robin',
    items: [],
  });
});

test('battle text is found in any letter case', () => {
  const scriptLines = (origin, entry) =>
    `${origin} ${entry}` === 'battle/general 19' ? [{ unvoiceable: null }] : [];
  expect(lineOfVoiceFile('Battle/General/VA_19', { ...request, scriptLines })?.id).toBe(
    'battle/general/19',
  );
});

test('any name gives no line, or one that its own file finds again', async () => {
  const suffixes = soupOf(['_', '_P1', '_p0', '_0', '_1', '_ID5', '_Kupple', '_taken_2', ' '], 4);
  const property = fc.property(fc.nat(6), suffixes, (message, suffix) => {
    const found = lineOfVoiceFile(`47/va_${message}${suffix}`, request);
    if (found?.unvoiceable !== null) return;
    const own = found.id.replace('/', '/va_');
    expect(lineOfVoiceFile(own, { ...request, items: found.items })?.id).toBe(found.id);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
