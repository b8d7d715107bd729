import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeWav } from '../../shared/audio/wav.ts';
import { changesTo } from '../../shared/script/decision.ts';
import { commandLine } from '../cli/cli.testing.ts';
import { scratchFolder } from '../files/scratch.testing.ts';
import { jobContext } from '../jobs/job-context.ts';
import { mes, testProject } from '../project/project.testing.ts';
import { splitTask } from './split-recording.ts';
import { recordingOf } from './split.testing.ts';
import { wantedLines } from './wanted-lines.ts';
import { wrongLine } from './wrong-line.ts';

const FERRY = 'The ferry leaves at dawn, whether you are on it or not.';
const LANTERN = 'Who left a lantern burning in my stable?';
const SOUP = 'Nobody makes turnip soup like my grandmother.';

async function split(
  texts: string[],
  script: (string | number)[],
  language = 'en',
  voice?: string,
) {
  const { pcm, spans } = recordingOf(script, voice);
  const file = join(scratchFolder({ 'long.wav': encodeWav(pcm) }), 'long.wav');
  const lines = texts.map((text, i) => ({ id: String(i), text }));
  return { spans, ...(await splitTask({ file, lines, language }, jobContext())) };
}

test('pauses, retakes, false starts, chatter and stand-ins all find their place', async () => {
  const texts = [
    FERRY,
    '...',
    LANTERN,
    'Good morning, <player>! The bridge is open again.',
    'Bring the blue key to the tower.',
    'Bring the brass key to the cellar.',
    SOUP,
  ];
  const { parts, spans } = await split(texts, [
    ...[1, 'The ferry leaves at dawn,', 0.9, 'whether you are on it or not.'],
    ...[1, 'pfff', 1, LANTERN, 0.5, LANTERN],
    ...[1, 'Hang on, I think the neighbours just started drilling.'],
    ...[1, 'Nobody makes turnip', 0.8, SOUP],
    ...[1, 'Good morning, Maximilian! The bridge is open again.'],
    ...[1, 'Bring the brass key to the cellar.', 1],
  ]);
  expect(parts.map(({ line, confident }) => [line, confident])).toEqual([
    ['0', true],
    ['1', false],
    ['2', true],
    ['2', true],
    [null, false],
    [null, false],
    ['6', true],
    ['3', true],
    ['5', true],
  ]);
  expect(parts[4].runnersUp).toContain('3');
  const cut = spans.filter(
    (span) => !parts.some(({ start, end }) => start <= span.start && end >= span.end),
  );
  expect(cut).toEqual([]);
});

test('two lines that sound the same are doubtful when nothing tells them apart', async () => {
  const { parts } = await split([SOUP, FERRY, SOUP.replace('.', '!')], [1, SOUP, 1]);
  expect(parts).toMatchObject([{ confident: false }]);
  expect([parts[0].line, parts[0].runnersUp[0]].sort()).toEqual(['0', '2']);
});

test('Ukrainian is matched in the place of English', async () => {
  const texts = ['Пором відпливає на світанку.', 'Хто залишив ліхтар у моїй стайні?'];
  const { parts } = await split(texts, [1, texts[1], 1, texts[0], 1], 'en-US', 'uk+f3');
  expect(parts.map(({ line }) => line)).toEqual(['1', '0']);
});

test('a Japanese script gets parts with no lines', async () => {
  const result = await split(['船は夜明けに出ます。'], [1, SOUP, 1, LANTERN, 1], 'ja');
  expect(result).toMatchObject({ matched: false, parts: [{ line: null }, { line: null }] });
});

test('a recording of the room alone has no parts', async () => {
  const { parts, duration, peaks } = await split([SOUP], [3]);
  expect([parts, duration, peaks.length]).toEqual([[], 3, 150]);
});

test('lines that share a recording count once, and skipped lines not at all', async () => {
  const { db, decide } = await testProject({
    2: ['Ann: Yes.', 'Bo: Yes.', 'Ann: No.', 'Ann: Yes.', 'Ann: Go.'],
  });
  await decide(changesTo('line', '2/2', { skipped: true }));
  expect(wantedLines(db).map(({ id }) => id)).toEqual(['2/0', '2/1', '2/4']);
  expect(wantedLines(db, 'ann').map(({ id }) => id)).toEqual(['2/0', '2/4']);
  expect(() => wantedLines(db, 'Cy')).toThrow('No line of the script is spoken by Cy');
});

test.each([
  [LANTERN, null],
  [SOUP, 'soup'],
  ['Hang on, I think the neighbours just started drilling.', null],
])('"%s", read for the lantern line, belongs to %s', async (words, id) => {
  const neighbours = [
    { id: 'ferry', text: FERRY },
    { id: 'soup', text: SOUP },
  ];
  const found = await wrongLine(recordingOf([0.5, words, 0.5]).pcm, LANTERN, neighbours, 'en');
  expect(found?.id ?? null).toBe(id);
});

test('the command adds the confident parts', async () => {
  const { ok, json } = commandLine({
    '2.mes': mes(`Ann: ${FERRY}`, `Ann: ${SOUP}`),
    'long.wav': encodeWav(recordingOf([1, SOUP, 1, 'Is this microphone even switched on?', 1]).pcm),
  });
  await ok('new', 'mod', '--game', 'ff9');
  await ok('import', 'mod', '2.mes');
  expect(await ok('takes', 'split', 'mod', 'long.wav')).toContain(
    'Added 1 take. Left out: 1 part with no line.',
  );
  expect(await json('takes', 'list', 'mod')).toMatchObject([{ line: '2/1' }]);
});
