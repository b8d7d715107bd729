import { expect, test } from 'vitest';
import { english } from '../languages.ts';
import { smapiLogOf } from './log.testing.ts';
import { smapiLog } from './log.ts';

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
