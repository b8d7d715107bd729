import { expect, test } from 'vitest';
import { item } from '../../items.ts';
import { language } from '../script.testing.ts';
import { countersOf } from './counts.ts';
import { holdType } from './holds.ts';
import { messagesListing } from './speaker-variants.ts';
import { onlyMessage, requestFor, variant, VILLAGE } from './variants.testing.ts';
import { variants } from './variants.ts';

const linesOf = (items, zones: Record<number, string[]> = { 47: VILLAGE }, code = 'US') =>
  variants.lines(requestFor(zones, items, code)).lines;

test('a variant has every page and choice of its message, each right after the plain one', () => {
  const request = requestFor({ 47: VILLAGE }, [variant(3, 'Kupple'), variant(3, 'ID5')]);
  const all = [...request.scriptLines('47', '3'), ...variants.lines(request).lines];
  expect(
    all.sort((a, b) => a.order - b.order).map(({ id, speaker }) => `${id} ${speaker}`),
  ).toEqual([
    '47/3_P0 Moogle',
    '47/3_ID5_P0 null',
    '47/3_Kupple_P0 Kupple',
    '47/3_P1 Moogle',
    '47/3_ID5_P1 null',
    '47/3_Kupple_P1 Kupple',
    '47/3_P1_0 null',
    '47/3_ID5_P1_0 null',
    '47/3_Kupple_P1_0 null',
    '47/3_P1_1 null',
    '47/3_ID5_P1_1 null',
    '47/3_Kupple_P1_1 null',
  ]);
});

test.each([
  ['[TEXT=0,0]\n“Hi.”', 'Kupple', null],
  ['[TEXT=0,0] :\nSalut.', 'Kupple', null],
  ['[TEXT=0,0]\n─Ciao.', 'Kupple', null],
  ['[TEXT=0,0]：\n你好', 'Kupple', null],
  ['Old [TEXT=0,0]\n「やあ」', 'Old Kupple', null],
  ['[ZDNE]\n“Hi.”', 'Robin', null],
  ['Cid Jr.\n“Hi.”', 'cid jr.', null],
  ['[TEXT=0,0]\n“Hi.”', 'Who?', 'Windows allows no "?"'],
  ['[TEXT=0,0]\n“Hi.”', '../up', 'Windows allows no "/"'],
  ['[TEXT=0,0]\n“Hi.”', 'Nobody', 'has no Nobody'],
  ['[TEXT=0,0]\n(Hm.)', 'Kupple', 'finds no name'],
  ['[TEXT=0,0]\n “Hi.”', 'Kupple', 'finds no name'],
  ['[TEXT=0,0]:\n[CHOO]Yes', 'Kupple', 'finds no name'],
  ['Guard\n“Hi.”', 'Kupple', 'is always Guard'],
  ['Guard\n“Hi.”', 'taken_0', 'counts only'],
  ['Thud.', 'ID3', null],
])('%j as %s is unvoiceable: %s', (message, name, reason) => {
  const [line] = linesOf([variant(1, name)], { 47: [VILLAGE[0], message] });
  expect(line.unvoiceable).toEqual(reason && expect.stringContaining(reason));
});

test('each page is tested for a name by itself', () => {
  const zones = { 47: [VILLAGE[0], '[TEXT=0,0]\n“One,[PAGE]and two.”'] };
  expect(linesOf([variant(1, 'Kupple')], zones).map((line) => line.unvoiceable === null)).toEqual([
    true,
    false,
  ]);
});

test('a choice is unvoiceable along with its prompt', () => {
  expect(linesOf([variant(3, 'Nobody')]).filter((line) => line.unvoiceable === null)).toEqual([]);
});

test('the world map has no actors', () => {
  expect(linesOf([variant(0, 'ID1', 68)], { 68: ['Land!'] })[0].unvoiceable).toContain('world map');
});

test.each([
  ['US', 540, 301],
  ['UK', 540, 301],
  ['FR', 550, 307],
  ['ES', 552, 307],
  ['JP', 560, 306],
  ['GR', 560, 307],
  ['IT', 560, 307],
])('%s counts eight hunters from %i, and points in %i', (code, hunter, points) => {
  const counted = (zone) =>
    [...Array(700).keys()].filter(
      (message) => countersOf({ zone, message }, language(code)).length > 0,
    );
  expect([counted(276)[0], counted(276).length, counted(945), counted(47)]).toEqual([
    hunter,
    8,
    [points],
    [],
  ]);
});

test('numbered variants say when they play, and sort by number', () => {
  const items = ['taken_10', 'taken_1', 'held_0'].map((name) => variant(550, name, 276));
  expect(
    linesOf(items, { 276: onlyMessage(550) }, 'FR').map(({ id, hints }) => [id, hints[0]]),
  ).toEqual([
    ['276/550_held_0', 'Keeps the lead, 1st time'],
    ['276/550_taken_1', 'Takes the lead, 2nd time'],
    ['276/550_taken_10', 'Takes the lead, 11th time'],
  ]);
});

test('a moogle can be given the messages that are named from a list with that name', () => {
  const { scriptLines, language } = requestFor({ 47: VILLAGE });
  const zone = VILLAGE.map((_, message) => scriptLines('47', String(message)));
  expect(messagesListing('kupple', zone, language).map(([first]) => first.id)).toEqual([
    '47/1',
    '47/3_P0',
  ]);
});

function planOf(zones, items, recorded: string[]) {
  const request = requestFor(zones, items);
  const lines = [...request.lines, ...variants.lines(request).lines].map((line) => ({
    ...line,
    clip: recorded.includes(line.id) ? { id: 'take', duration: 1 } : null,
  }));
  return variants.plan({ ...request, lines });
}

test('a hold is written once for a message that has a voice, and otherwise not at all', () => {
  const items = [
    ...['47/1', '47/2', '47/3'].map((id) => item(holdType, id, true)),
    variant(1, 'Kupple'),
  ];
  expect(
    planOf({ 47: VILLAGE }, items, ['47/1_Kupple', '47/3_P0', '47/3_P1', '47/4']).files,
  ).toEqual([
    {
      kind: 'text',
      path: 'DictionaryPatch.txt',
      text: 'VoiceActingHoldDialog Add 47 3\r\nVoiceActingHoldDialog Add 47 1\r\n',
    },
  ]);
  expect(planOf({ 47: VILLAGE }, items, ['47/4']).files).toEqual([]);
});

test.each([
  [['945/301_0'], ['945/301']],
  [['945/301_0', '945/301'], []],
  [[], []],
])('with %j recorded, export warns of a missing fallback for %j', (recorded, warned) => {
  const { warnings } = planOf({ 945: onlyMessage(301) }, [variant(301, '0', 945)], recorded);
  expect(warnings.map(({ line }) => line)).toEqual(warned);
});
