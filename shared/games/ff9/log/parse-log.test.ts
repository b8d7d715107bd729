import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { logText, missed } from './log.testing.ts';
import { parseLog } from './parse-log.ts';

const P = 'Voices/US/47/va_12';

test.each([
  [`field:47, msg:12, text:Hi, you, path:${P}`, { text: 'Hi, you', paths: [P], found: true }],
  [`field:47, msg:12, text:Hi, path:${P})`, { paths: [P], found: true }],
  [`field:47, msg:12, text:, path(s):'${P}' (not found)`, { text: '', paths: [P], found: false }],
  [
    `field:47, msg:12, text:O'Dell\n“Hi,\n\n path: there”, path(s):'${P}', '${P}_O'Dell' (not found)`,
    { text: "O'Dell\n“Hi,\n\n path: there”", paths: [P, `${P}_O'Dell`] },
  ],
  [`field:47, msg:12, opt:1, text:No path:${P}_1`, { option: 1, text: 'No', found: true }],
  [`field:47, msg:12, opt:1, text:No path:${P}_1 (not found)`, { paths: [`${P}_1`], found: false }],
  [`field:47, msg:12, opt:1, text:No path:'${P}_1' (not found)`, { paths: [`${P}_1`] }],
  [
    `field:47, msg:12, opt:1, text:No paths:'${P}_1', '${P}_5_1' (not found)`,
    { paths: [`${P}_1`, `${P}_5_1`] },
  ],
  [
    `field:47, msg:12, text:Hi, path:${P}, multiplay-path:${P}_5 (not found)`,
    { text: 'Hi', paths: [P, `${P}_5`] },
  ],
  [
    `field:47, msg:12, text:Hi, path:${P}, multiplay-path:${P}_5 named-path:${P}_Old Odo (not found)`,
    { paths: [P, `${P}_5`, `${P}_Old Odo`] },
  ],
  [
    `field:47, msg:12, text:Hi, path:${P}, multiplay-path: named-path:${P}_Odo (not found)`,
    { paths: [P, `${P}_Odo`] },
  ],
  [
    'field:battle/4, msg:10, text:Yield! path:voices/gr/battle/4/va_10 (not found)',
    { place: 'battle/4', message: 10, text: 'Yield!', language: 'GR', found: false },
  ],
  [
    'field:battle/general, msg:9, text:3Behind! path:voices/us/battle/general/va_9',
    { found: true },
  ],
  [
    'battlevoice:Memoria.Data.BattleVoice+BattleAct character:no speaker path:Voices/US/battle/Big Ow (not found)',
    { place: 'bark', text: 'no speaker', paths: ['Voices/US/battle/Big Ow'], found: false },
  ],
])('reads %j', (message, lookup) => {
  expect(parseLog(logText(`[VoiceActing] ${message}`)).lookups).toMatchObject([lookup]);
});

test('notes the version, the mods and each complaint about bark rules once', () => {
  const complaint = '[BattleVoice] Unrecognized player character Dagger at line 3';
  const text = logText(
    '[Initialization] Memoria version: 2025-07-04',
    "[Initialization] Mods: 'Odo's Voices' 'Other' ",
    complaint,
    complaint,
    "[VoiceActing] Couldn't evaluate condition: 'HP >' at line 9",
    '[VoiceActing] Error while running BattleScript.OnBattleDialogAudioStart',
  );
  expect(parseLog(text)).toMatchObject({
    version: '2025-07-04',
    mods: ["Odo's Voices", 'Other'],
    ruleFaults: new Set([
      'Unrecognized player character Dagger at line 3',
      "Couldn't evaluate condition: 'HP >' at line 9",
    ]),
  });
});

const words = fc.constantFrom(
  'Hi',
  ', ',
  "'",
  '\n',
  '“',
  ' path:',
  'msg:3',
  ' (not found)',
  'é',
  ', path(s):',
  ' ',
);
const dialogue = fc.array(words).map((all) => all.join(''));
const session = fc.array(fc.tuple(fc.nat(999), dialogue), { maxLength: 6 });
const written = (all) =>
  logText(...all.flatMap(([id, text]) => [missed(`47/${id}`, text, ['', '_ID5']), 'Noise']));
const failures = (text) =>
  parseLog(text).lookups.flatMap((each) => (each.found ? [] : [[each.message, each.text]]));

test('any dialogue comes back as it was shown, whatever the line ends', async () => {
  await fc.assert(
    fc.property(session, fc.constantFrom('\r\n', '\n', '\r'), (all, end) => {
      expect(failures(written(all).replaceAll('\r\n', end))).toEqual(all);
    }),
    { seed: 1 },
  );
});

test('a log that is cut anywhere gives the failures before the cut, and invents nothing', async () => {
  await fc.assert(
    fc.property(session, fc.nat(), (all, at) => {
      const cut = written(all).slice(0, at % (written(all).length + 1));
      const whole = cut.split("_ID5' (not found)").length - 1;
      expect(parseLog(cut).lookups).toHaveLength(whole);
      expect(failures(cut)).toEqual(all.slice(0, whole));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a message that never ends does not swallow the next', () => {
  const text = logText('[VoiceActing] field:47, msg:1, text:Cut', missed('47/2', 'Whole'));
  expect(failures(text)).toEqual([[2, 'Whole']]);
});
