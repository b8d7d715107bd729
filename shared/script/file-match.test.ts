import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { soupOf } from '../games/soup.testing.ts';
import { inTakeOrder } from './file-match-words.ts';
import { fileMatcher } from './file-match.ts';
import { takeFileName } from './take-file-name.ts';

const numbered = fileMatcher({
  lines: [
    ...['290/353', '290/354', '290/373', '290/373_0', '290/373_1', '290/9_P0', '4/10', '4/4'],
    ...['12/4', '12/4_10', '12/20', '2/1', 'battle/4/10', 'battle/7/77', '4/500', '12/500'],
  ].map((id) => ({
    id,
    speaker: 'Éloïse',
    recording: id.endsWith('/500') ? 'shared' : id,
    lookup: { file: `Voices/US/${id.replace(/[^/]+$/, 'va_$&')}` },
  })),
  actors: ['Ann 2'],
  foreignFolders: ['FR'],
});

const DIALOGUE = 'Characters/Dialogue/';
const keyed = fileMatcher({
  lines: [
    ...['Pierre:fall_Mon#0', 'Pierre:fall_Mon#1', 'Pierre:Mon#0', 'Pierre:Mon2#0', 'Sam:Mon#0'],
    ...['Sam:Tue#0~male', 'Sam:Tue#0~female', 'Sam:winter_Sun#0', 'Zoé:Été#0', 'Zoé:雨#0'],
  ].map((name) => ({
    id: DIALOGUE + name,
    speaker: name.split(':')[0],
    recording: name,
    lookup: { key: `Characters\\Dialogue\\${name.split('#')[0]}`, variant: 'male', index: 0 },
  })),
  actors: [],
  foreignFolders: [],
});

test.each([
  ['290_353.wav', '290/353'],
  ['290-353.WAV', '290/353'],
  ['290 353.wav.mp3', '290/353'],
  ['290/353.flac', '290/353'],
  ['290_0353.wav', '290/353'],
  ['290/VA_353.wav', '290/353'],
  ['290-va_353.wav', '290/353'],
  ['C:\\Users\\Ann\\290\\va_353.wav', '290/353'],
  ['va_353.wav', '290/353'],
  ['07 va_353.wav', '290/353'],
  ['290/retakes/va_353.wav', '290/353'],
  ['Voices/US/290/va_373_0.ogg', '290/373_0'],
  ['290/va_9_p0.ogg', '290/9_P0'],
  ['battle/4/va_10', 'battle/4/10'],
  ['battle-4-10.wav', 'battle/4/10'],
  ['4/va_10.wav', '4/10'],
  ['4_10.wav', '4/10'],
  ['4/4_10.wav', '4/10'],
  ['12_4_10.wav', '12/4_10'],
  ['va_373_1.wav', '290/373_1'],
  ['290-373-1_take2.wav', '290/373_1'],
  ['va_373 (1).wav', '290/373'],
  ['va_373_take_1.wav', '290/373'],
  ['va_373 copy 1.wav', '290/373'],
  ['va_353_1.wav', '290/353'],
  ['290_353take2.wav', '290/353'],
  ['290_353 take 3 - FINAL (2).wav', '290/353'],
  ['290_353_v2.wav (1).wav', '290/353'],
  ['Copy of 290_353.wav', '290/353'],
  ['003 - Someone New - 290_353.wav', '290/353'],
  ['E\u0301loi\u0308se_290_353_Ann.wav', '290/353'],
  ['va_500.wav', '4/500'],
])('%s is line %s', (path, line) => {
  expect(numbered(path)).toEqual({ line });
});

test.each([
  ['va_10.wav', 'several', ['4/10', 'battle/4/10']],
  ['Battles/4/va_10.wav', 'several', ['4/10', 'battle/4/10']],
  ['va_373 1.wav', 'several', ['290/373_1', '290/373']],
  ['va_373_01.wav', 'several', ['290/373_1', '290/373']],
  ['12 - 4_10.wav', 'several', ['12/4_10', '4/10']],
  ['999/va_353.wav', 'unsure', ['290/353']],
  ['999_va_353.wav', 'unsure', ['290/353']],
  ['battle/290/va_353.wav', 'unsure', ['290/353']],
  ['Voices/FR/290/va_353.ogg', 'unsure', ['290/353']],
  ['Voices/US/other/290/va_353.ogg', 'unsure', ['290/353']],
  ['7/va_77.wav', 'unsure', ['battle/7/77']],
  ['290_353 and the next.wav', 'unsure', ['290/353']],
  ['Voice memo 12-20.m4a', 'unsure', ['12/20']],
  ['2026-12-20.wav', 'unsure', ['12/20']],
  ['2/01.wav', 'unsure', ['2/1']],
  ['353.wav', 'unsure', []],
  ['290/353/---.wav', 'unsure', []],
])('%s is not placed', (path, doubt, candidates) => {
  expect(numbered(path)).toEqual({ doubt, candidates });
});

test('a name from a sheet is found among any other words, but not with a slip in it', () => {
  const name = takeFileName('290/373');
  for (const path of [`${name}_1.wav`, `12 ${name.toUpperCase()} angry.wav`, `${name}take2.wav`]) {
    expect(numbered(path)).toEqual({ line: '290/373' });
  }
  expect(numbered(name.replace('373', '353'))).toMatchObject({ doubt: 'unsure' });
});

test.each([
  ['Pierre fall_Mon 1.wav', 'Pierre:fall_Mon#1'],
  ['pierre/FALL_MON#1.wav', 'Pierre:fall_Mon#1'],
  ['Pierre:fall_Mon#1.wav', 'Pierre:fall_Mon#1'],
  ['Sam/Sam - Pierre - fall_Mon - 1 (2).wav', 'Pierre:fall_Mon#1'],
  ['fall_Mon_0.wav', 'Pierre:fall_Mon#0'],
  ['Pierre Mon.wav', 'Pierre:Mon#0'],
  ['Pierre Mon2.wav', 'Pierre:Mon2#0'],
  ['Characters_Dialogue_Sam_Tue_0_female.wav', 'Sam:Tue#0~female'],
  ['Zoe\u0301 E\u0301te\u0301 0.wav', 'Zoé:Été#0'],
  ['Zoé 雨 0.wav', 'Zoé:雨#0'],
  ['Pierre fall_Mon.wav', null],
  ['Sam Tue 0.wav', null],
  ['Mon 0.wav', null],
  ['Sam fall_Mon 1.wav', null],
  ['Sam/fall_Mon 1.wav', null],
  ['Pierre winter_Mon 0.wav', null],
  ['male.wav', null],
])('%s is line %s', (path, name) => {
  expect(keyed(path).line).toBe(name === null ? undefined : DIALOGUE + name);
});

test('takes are ordered as they were made, with the final one last', () => {
  const paths = [
    'a/4_10.wav',
    'a/4_10 (2).wav',
    'a/4_10 (10).wav',
    'a/4_10_take2.wav',
    'a/4-10 Take 10.wav',
    'a/retakes/4_10.wav',
    'a/4_10 - FINAL.wav',
    'a/4_10 - final 2.wav',
  ];
  expect(inTakeOrder(paths.toReversed(), (path) => path)).toEqual(paths);
});

test('any ID is found by its name on the sheet, and any path by no line or a real one', async () => {
  const marks = ['290', '353', '/', '\\', '_', ' ', 'va', 'take', '(1)', '.wav', ':', '#0', 'Zoé'];
  const property = fc.property(soupOf(marks, 8), soupOf(marks), (id, path) => {
    const lines = [id, '290/353'].map((id) => ({ id, speaker: null, recording: id, lookup: {} }));
    const match = fileMatcher({ lines, actors: [], foreignFolders: [] });
    expect(match(`takes/${takeFileName(id)}.wav`)).toEqual({ line: id });
    const found = match(path);
    expect([id, '290/353']).toEqual(expect.arrayContaining(found.candidates ?? [found.line]));
  });
  await fc.assert(property, { seed: 1 });
});
