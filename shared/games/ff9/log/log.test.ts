import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged } from '../../../damage.testing.ts';
import { memoryDisk } from '../../disk.testing.ts';
import { onlyMessage, requestFor, variant, VILLAGE } from '../variants/variants.testing.ts';
import { variants } from '../variants/variants.ts';
import { logText, missed } from './log.testing.ts';
import { memoriaLog } from './log.ts';

const ZONES = { 47: VILLAGE, 276: onlyMessage(540), 945: onlyMessage(301) };

function readLog(messages: string[], { items = [], files = {}, text = logText(...messages) } = {}) {
  const request = requestFor(ZONES, items);
  const lines = [...request.lines, ...variants.lines(request).lines];
  return memoriaLog.read({
    ...request,
    text,
    file: '/game/Memoria.log',
    disk: memoryDisk(files),
    details: { name: 'Bell & Ladle', author: '', version: '1.0', description: '' },
    modFolder: '/out/Bell',
    lineById: (id) => lines.find((line) => line.id === id),
  });
}

const offers = ({ variants }) => variants.map(({ id, advised }) => (advised ? `${id}!` : id));
const listed = (...log: Parameters<typeof readLog>) =>
  readLog(...log).misses.map((miss) => [miss.id, ...offers(miss)]);
const old = (message: number, rest: string) =>
  `[VoiceActing] field:47, msg:${message}, ${rest.replaceAll('@', `Voices/US/47/va_${message}`)}`;

test('lines are listed newest first, each once, and not once they have played', () => {
  const log = [
    missed('47/2', 'a'),
    missed('47/4', 'b'),
    missed('47/6', 'c'),
    missed('47/2', 'a'),
    old(6, 'text:c, path:@'),
  ];
  expect(readLog(log).misses).toMatchObject([
    { id: '47/2', times: 2 },
    { id: '47/4', times: 1 },
  ]);
});

test.each([
  [
    missed('47/3', 'x', ['_P1', '_Kupple_P1', '_ID5_P1']),
    ['47/3_P1', '47/3_ID5_P1', '47/3_Kupple_P1!'],
  ],
  [missed('47/3', 'x', ['_5_1', '_Kupple_1', '_1']), ['47/3_P1', '47/3_ID5_P1', '47/3_Kupple_P1!']],
  [missed('47/3', 'No', ['_P1_1', '_Kupple_P1_1']), ['47/3_P1_1']],
  [missed('47/5', 'Leave', ['_1', '_ID5_1']), ['47/5_1']],
  [missed('47/2', 'x', ['', '_Guard', '_ID5']), ['47/2', '47/2_ID5']],
  [missed('47/1', 'x', ['', '_Who?']), ['47/1']],
  [missed('47/6', 'x', ['', '_Robin']), ['47/6']],
  [missed('276/540', 'x', ['', '_held_2']), ['276/540', '276/540_held_2']],
  [missed('945/301', 'x', ['', '_ID4', '_0']), ['945/301', '945/301_0', '945/301_ID4']],
  [old(3, 'text:x, path:@_0 (not found)'), ['47/3_P0']],
  [old(3, 'opt:0, text:Yes path:@_1_0 (not found)'), ['47/3_P1_0']],
  [old(5, 'opt:1, text:Leave path:@_1 (not found)'), ['47/5_1']],
  [old(2, 'text:x, path:@, multiplay-path:@_5 (not found)'), ['47/2', '47/2_ID5']],
])('%s is %j', (message, line) => {
  expect(listed([message])).toEqual([line]);
});

test('actors are advised once the log shows two, unless a party member speaks', () => {
  const twice = (id) => [missed(id, 'x', ['', '_ID5']), missed(id, 'x', ['', '_ID6'])];
  expect(listed([...twice('47/6'), ...twice('47/2')])).toEqual([
    ['47/2', '47/2_ID6!', '47/2_ID5!'],
    ['47/6', '47/6_ID6', '47/6_ID5'],
  ]);
});

test('the line to record is the variant that the game would try first', () => {
  const log = [
    missed('47/1', 'x', ['', '_Kupple', '_ID5']),
    missed('47/1', 'x', ['', '_Kupple', '_ID6']),
  ];
  expect(listed(log, { items: [variant(1, 'Kupple'), variant(1, 'ID5')] })).toEqual([
    ['47/1_Kupple'],
    ['47/1_ID5'],
  ]);
});

test('lines that the script lacks come with the items that add them', () => {
  const { misses } = readLog([
    missed('47/90', 'Odo\n“Who goes [68C0D8]there?”', ['_P1', '_Odo_P1']),
    missed('47/91', ''),
    '[VoiceActing] field:battle/general, msg:19, text:3Pinched %! path:voices/us/battle/general/va_19 (not found)',
    '[VoiceActing] battlevoice:Script character:Vivi path:Voices/US/battle/Ow (not found)',
  ]);
  expect(misses[0]).toMatchObject({ id: 'bark/battle/Ow', addition: null });
  const items = misses.flatMap(({ addition }) => addition?.items ?? []);
  expect(variants.lines(requestFor(ZONES, items)).lines).toMatchObject([
    { id: 'battle/general/19', text: 'Pinched <name>!' },
    { id: '47/90_P1', speaker: 'Odo', text: 'Who goes there?', scene: '47' },
  ]);
});

const ini = (keys: string) =>
  `[Hacks]\r\nEnabled = 0\r\n[VoiceActing]\r\n\t; Enabled = 9\r\n${keys}\r\n[Debug]\r\nLogVoiceActing = 1`;
const BELL = "[Initialization] Mods: 'bell' ";

test.each([
  [[missed('47/2', 'x', [''], 'GR')], {}, ['1 voice in German']],
  [
    ["[Initialization] Mods: 'Other' ", missed('47/2', 'x')],
    {},
    ['“Bell” is not active: the game loaded “Other”'],
  ],
  [
    ["[Initialization] Mods: 'Renamed' ", missed('47/2', 'x')],
    { '/game/Renamed/ModDescription.xml': '<Mod><Name>Bell &amp; Ladle</Name></Mod>' },
    [],
  ],
  [['[Initialization] Memoria version: 2024-11-17', missed('47/2', 'x')], {}, ['Update Memoria']],
  [[BELL], { '/game/Memoria.ini': ini('Enabled = 0') }, ['Voice acting is off']],
  [
    [BELL],
    {
      '/game/Memoria.ini': ini('Enabled = 0\r\nLogVoiceActing = 0'),
      '/game/bell/memoria.ini': '[VoiceActing]\nEnabled=1',
    },
    ['not logging voices'],
  ],
  [[], {}, ['no dialogue yet']],
  [
    ['[BattleVoice] Expected a speaker at line 4', old(2, 'text:x, path:@')],
    {},
    ['found 1 voice', 'speaker at line 4'],
  ],
])('%j beside %j says %j', (messages, files, said) => {
  expect(readLog(messages, { files }).findings.map(({ message }) => message)).toEqual(
    said.map((words) => expect.stringContaining(words)),
  );
});

test('lines of another language are not taken for this one’s', () => {
  expect(listed([missed('47/2', 'x', [''], 'UK')])).toEqual([]);
});

test.each([
  ['/elsewhere', BELL, 'has not been exported'],
  ['/out/Bell', BELL, 'Install the mod again'],
  ['/game/Bell', '[Initialization] Mods: ', 'is not active'],
  ['/game/Bell', BELL, 'Restart the game'],
])('an approved line whose file is in %s, after %j: %s', (mod, mods, reason) => {
  const files = {
    [`${mod}/StreamingAssets/Assets/Resources/Sounds/Voices/US/47/va_2.akb.bytes`]: '',
  };
  expect(readLog([mods, missed('47/2', 'x')], { files }).misses[0].whyAbsent()).toContain(reason);
});

test('another program’s log is refused', () => {
  expect(() => readLog([], { text: '[10:15:02 INFO  SMAPI] Mods go here: Mods' })).toThrow(
    '/game/Memoria.log is not a Memoria log',
  );
});

test('a damaged log lists each line once, and only in a voice folder', async () => {
  const whole = logText(
    "[Initialization] Mods: 'Bell'",
    missed('47/3', 'Kupple\n“Read it?”', ['_P1_0', '_Kupple_P1_0', '_ID5_P1_0']),
    missed('276/540', 'Lead!', ['', '_taken_1']),
    '[VoiceActing] field:battle/4, msg:10, text:Ha! path:voices/us/battle/4/va_10 (not found)',
    '[VoiceActing] battlevoice:Script character:Vivi path:Voices/US/barks/a (not found)',
  );
  const property = fc.property(damaged(Buffer.from(whole)), (bytes) => {
    const text = logText('Start') + new TextDecoder().decode(bytes);
    const { misses } = readLog([], { text });
    expect(new Set(misses.map(({ id }) => id)).size).toBe(misses.length);
    expect(
      misses.filter(({ id, file }) => /NaN/.test(id) || !file.startsWith('Voices/US/')),
    ).toEqual([]);
  });
  await fc.assert(property, { seed: 1 });
});
