import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged } from '../../../damage.testing.ts';
import { soupOf } from '../../soup.testing.ts';
import { english } from '../languages.ts';
import { smapiLogOf } from './log.testing.ts';
import { smapiLog } from './log.ts';
import { parseLog } from './parse-log.ts';

const NAME = 'Pip 2.0 (Voiced)';
const GOOD = smapiLogOf(NAME);

function read(text, { version = '1.0', file = '/logs/SMAPI-latest.txt' } = {}) {
  const details = { name: NAME, author: '', version, description: '' };
  const { findings } = smapiLog.read({ text, file, details, language: english });
  return findings.map(({ tone, message }) => `${tone}: ${message}`);
}
const trouble = (...input) => read(...input).filter((finding) => !finding.startsWith('done'));

test.each([
  ['as it is', GOOD],
  ['with dots in its times', GOOD.replace(/\[(\d\d):(\d\d):/g, '[$1.$2.')],
  ['from a browser', GOOD.replaceAll(' ', '\u00a0')],
  ['in colour', GOOD.replaceAll(NAME, `\u001b[32m${NAME}\u001b[0m`)],
  ['in split screen', GOOD.replaceAll('TRACE ', 'TRACE screen_1 ')],
  ['with its spaces collapsed', GOOD.replace(/ +/g, ' ').replaceAll('\r', '')],
])('a good launch %s has nothing wrong', (_, log) => {
  expect(read(log)).toEqual([
    'done: Content Patcher 2.9.0 loaded.',
    'done: Vox Box 0.8.0-beta loaded.',
    'done: “Pip 2.0 (Voiced)” 1.0.0 loaded.',
    expect.stringMatching(/^done: Vox Box has the pack’s recordings/),
  ]);
});

test('a missing Vox Box is named, with the reason why the pack was skipped', () => {
  const log = `[19:02:13 INFO  SMAPI] Loaded 1 mods:
[19:02:13 INFO  SMAPI]    Content Patcher 2.9.0 by Pathoschild | Loads content packs.
[19:02:13 ERROR SMAPI]    Skipped mods
[19:02:13 ERROR SMAPI]       - ${NAME} 1.0.0 because it requires mods which aren't installed (ichortower.VoxBox).`;
  expect(trouble(log)).toEqual([
    'error: SMAPI did not find Vox Box. Download it, and unzip it into Mods.',
    "error: SMAPI skipped “Pip 2.0 (Voiced)” because it requires mods which aren't installed (ichortower.VoxBox).",
  ]);
});

test('another pack’s loading and faults do not count for this one', () => {
  const log = smapiLogOf('Moth', '[19:03:00 WARN  Content Patcher] Ignored Moth > Pip: no token.');
  expect(trouble(log)).toEqual([expect.stringContaining('did not find “Pip 2.0 (Voiced)”')]);
});

test('faults of the pack, of Vox Box and of sounds are quoted once each', () => {
  const crash = [
    '[19:03:01 ERROR VoxBox] This mod failed in the GameLoop.UpdateTicked event. Technical details: ',
    'NullReferenceException: no object.',
    '   at LineReadings.Load()',
  ];
  const log = smapiLogOf(
    NAME,
    `[19:03:00 WARN  Content Patcher] Ignored ${NAME} > characters/pip.json: no such token.`,
    ...crash,
    ...crash,
    ...[...'abcdefg'].map((name) => `[19:03:02 ERROR game] Error loading sound: ${name}.ogg`),
  );
  expect(trouble(log).map((finding) => finding.split('\n').slice(1))).toEqual([
    [`• Ignored ${NAME} > characters/pip.json: no such token.`],
    [expect.stringMatching(/Technical details: NullReferenceException: no object\.$/)],
    [...[...'abcde'].map((name) => `• Error loading sound: ${name}.ogg`), 'The log has 2 more.'],
  ]);
});

test('a pack that is old, or has not been applied, is pointed out', () => {
  expect(trouble(GOOD, { version: '1.1' })).toEqual([
    'warning: The game has version 1.0.0 of the pack, and the project is at 1.1.0. Install it again.',
  ]);
  expect(trouble(GOOD.replace(/.* edited .*/, ''))).toEqual([
    expect.stringMatching(/^warning: .*the game is in English/),
  ]);
});

test('a log that has only begun is waited for, and another file is refused', () => {
  for (const text of ['', GOOD.slice(0, 100)]) {
    expect(read(text)).toEqual([expect.stringMatching(/^info: The log does not list any mods/)]);
  }
  expect(() => read('Dear diary', { file: '/notes.txt' })).toThrow('/notes.txt is not a SMAPI log');
});

test('a fault that is logged under a name with brackets counts for that pack', () => {
  const log = smapiLogOf('[CP] Pip', '[19:03:00 WARN  [CP] Pip] No such token.');
  expect(parseLog(log).messages.at(-1)).toMatchObject({
    source: '[CP] Pip',
    text: 'No such token.',
  });
});

test('any mods come back from the lists, whatever follows them and whatever the line ends', async () => {
  const words = fc.constantFrom(
    'Pip',
    '[CP]',
    '(Voiced)',
    'by',
    '-',
    'Zoë',
    '樽',
    '2',
    'v1.5',
    '|',
  );
  const mod = fc.record({
    name: fc.array(words, { minLength: 1, maxLength: 4 }).map((all) => all.join(' ')),
    version: fc.constantFrom('1.0.0', '2.10', '0.8.0-beta.1'),
    skipped: fc.option(fc.constantFrom('it is old.', 'it needs A 1.0 because of B.'), { freq: 2 }),
  });
  const noise = soupOf(['\n', '[19:02:13 TRACE SMAPI] ', '[19:02:13 INFO  Pip] ', '[', ']', '1.0']);
  const ends = fc.constantFrom('\r\n', '\n', '\r');
  const property = fc.property(fc.array(mod), noise, ends, (mods, after, end) => {
    const [loaded, skipped] = [true, false].map((is) => mods.filter((mod) => !mod.skipped === is));
    const log = [
      `[19:02:13 INFO  SMAPI] Loaded ${loaded.length} mods:`,
      ...loaded.map(
        (mod) => `[19:02:13 INFO  SMAPI]    ${mod.name} ${mod.version} by Ann | Since 0.9`,
      ),
      ...skipped.map(
        (mod) => `[19:02:13 ERROR SMAPI]  - ${mod.name} ${mod.version} because ${mod.skipped}`,
      ),
      after,
    ];
    expect(parseLog(log.join(end)).mods).toEqual(
      [...loaded, ...skipped].map((mod) => ({ ...mod })),
    );
  });
  await fc.assert(property, { seed: 1 });
});

test('a damaged log gives findings that have no hole in them', async () => {
  const property = fc.property(damaged(Buffer.from(GOOD)), (bytes) => {
    const findings = read(`[19:02:10 INFO  SMAPI] Start\n${new TextDecoder().decode(bytes)}`);
    expect(findings).not.toEqual([]);
    expect(findings.join()).not.toMatch(/undefined|null|NaN/);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
