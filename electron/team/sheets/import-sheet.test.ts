import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { changesTo } from '../../../shared/script/decision.ts';
import { csv } from './csv.testing.ts';
import { sheetProject } from './sheets.testing.ts';

const containing = (text: string) => expect.stringContaining(text);

test('edits are previewed, applied and undone', async () => {
  const { rows, bring, decide } = await sheetProject();
  const before = await rows();
  const sheet = structuredClone(before);
  Object.assign(sheet[1], { Actor: 'Cy', Direction: '- sadly', 'Scene direction': 'Dawn' });
  sheet[2].Speaker = 'mira';
  const preview = await bring(sheet, { author: null });
  expect(preview.edits).toEqual([
    'Actor of Mira: Cy',
    'Direction for 2/1: - sadly',
    expect.stringMatching(/^Direction for the scene .*: Dawn$/),
    'Speaker of 2/2: Mira',
  ]);
  expect(await rows()).toEqual(before);
  const { undo } = await bring(sheet);
  expect((await rows())[2]).toMatchObject({
    Speaker: 'Mira',
    Actor: 'Cy',
    'Scene direction': 'Dawn',
  });
  expect(await bring(sheet)).toMatchObject({ edits: [], problems: [] });
  await decide(undo);
  expect(await rows()).toEqual(before);
});

test('an import that no longer matches its preview is refused', async () => {
  const { bring } = await sheetProject();
  await expect(bring('ID,Actor\n2/1,Cy', { digest: 'old' })).rejects.toThrow('since the preview');
});

test('a stale sheet reverts nothing, unless an edit is told to overrule', async () => {
  const { rows, bring, decide } = await sheetProject();
  const sheet = await rows();
  await decide([
    ...changesTo('character', 'Odo', { actor: 'Di' }),
    ...changesTo('line', '2/1', { speaker: 'Pim', note: 'Loud' }),
  ]);
  expect(await bring(sheet)).toMatchObject({ edits: [], problems: [] });
  sheet[1].Direction = 'Soft';
  expect(await bring(sheet)).toMatchObject({
    edits: [],
    problems: [expect.stringMatching(/^row 3, column H \(Direction\).*"Loud", which stays/)],
  });
  expect((await bring(sheet, { overrule: true })).edits).toEqual(['Direction for 2/1: Soft']);
});

test('bad rows are reported by row and column, and the rest is applied', async () => {
  const { rows, bring, record } = await sheetProject();
  await record('2/1');
  const sheet = await rows();
  Object.assign(sheet[0], { Actor: 'Cy', Direction: '#NAME?', Status: 'Approved' });
  Object.assign(sheet[1], { Verdict: 'meh', Direction: 'Sad' });
  Object.assign(sheet[2], { Actor: 'Di' });
  sheet[3]['Sheet code'] = sheet[0]['Sheet code'];
  expect(await bring([...sheet, { ID: '9/999', Speaker: 'Odo' }])).toMatchObject({
    edits: ['Direction for 2/1: Sad'],
    problems: [
      containing('row 2, column D (Actor): Actor of Odo is "Cy" here, but "Di" in row 4'),
      containing('row 2, column H (Direction): The spreadsheet has made'),
      containing('row 2, column J (Status): A status cannot be set'),
      containing('row 3, column K (Verdict): "meh" is not a verdict'),
      containing('row 5, column M (Sheet code): The code is damaged or belongs to another line'),
      'row 6, column A (ID): The script has no line "9/999".',
    ],
  });
});

test('an ID that became a date goes by its file name, or is reported', async () => {
  const { rows, bring } = await sheetProject();
  const sheet = await rows();
  Object.assign(sheet[1], { ID: '01-Feb', Direction: 'Sad' });
  Object.assign(sheet[2], { ID: '02/02/2026', 'File name': '', Direction: 'Glad' });
  Object.assign(sheet[3], { ID: '2/0', Direction: 'Mad' });
  expect(await bring(sheet)).toMatchObject({
    edits: ['Direction for 2/1: Sad'],
    problems: [containing('has made a date or a number of'), containing('is that of 2/3')],
  });
});

test('a note that a spreadsheet has converted is reported, and not taken for an edit', async () => {
  const { rows, bring, decide } = await sheetProject();
  await decide(changesTo('line', '2/1', { note: '007' }));
  const [, row] = await rows();
  expect(await bring([{ ...row, Direction: '7' }])).toMatchObject({
    edits: [],
    problems: [containing('has made a number')],
  });
  expect((await bring([{ ...row, Direction: "'7" }])).edits).toEqual(['Direction for 2/1: 7']);
});

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['semicolons and a title', 'Act 1, final\n\nNotes;Paid;Line ID\n\nTrès, bas;no;2/1\n'],
  ['sep=', 'sep=|\r\nid|DIRECTION\r\n#2/1|Très, bas\r\n'],
  ['UTF-16 and tabs', utf16('ID\tDirection\r\n2/1\tTrès, bas')],
  ['a code page', Buffer.from('ID,Direction\r2/1,"Très, bas"', 'latin1')],
  ['an unknown heading for IDs', 'Nr.,Speaker,Direction\n2/1,,"Très, bas"'],
])('a sheet made by hand is read with %s', async (_, content) => {
  const { bring } = await sheetProject();
  expect(await bring(content)).toMatchObject({
    edits: ['Direction for 2/1: Très, bas'],
    problems: [],
    remarks: expect.arrayContaining([containing('no sheet code')]),
  });
});

test("a code page is told by the project's words, and is said", async () => {
  const { bring } = await sheetProject();
  const fromMac = Buffer.from('ID,Text,Direction\n2/1,The caf\x8e is shut.,Tr\x8fs bas', 'latin1');
  expect(await bring(fromMac)).toMatchObject({
    edits: ['Direction for 2/1: Très bas'],
    remarks: expect.arrayContaining([containing('read as macintosh')]),
  });
  const named = Buffer.from('ID,Direction\n2/1,\xf2\xe8\xf5\xee', 'latin1');
  expect((await bring(named, { encoding: 'cp1251' })).edits).toEqual(['Direction for 2/1: тихо']);
});

test('letters that a code page lacks are not replaced by question marks', async () => {
  const { rows, bring, decide } = await sheetProject();
  await decide(['2/0', '2/1'].flatMap((id) => changesTo('line', id, { note: 'Say 猫' })));
  const sheet = await rows();
  sheet[1].Direction += ' twice';
  const saved = Buffer.from(csv(sheet).replaceAll('猫', '?'), 'latin1');
  expect(await bring(saved)).toMatchObject({
    edits: [],
    problems: [containing('row 3, column H (Direction): Some letters were lost')],
  });
});

test('all tabs of a workbook are read, with merged cells, and its dates are reported', async () => {
  const { read, scratch } = await sheetProject();
  const file = join(scratch, 'hand.xlsx');
  const date = { value: new Date(2026, 1, 1), format: 'd/m' };
  const merged = [
    ['ID', 'Note'],
    ['2/0', { value: 'Slow', rowSpan: 2 }],
    ['2/2', null],
  ];
  await writeXlsxFile([
    { sheet: 'Read me', data: [['Thanks, all!']] },
    { sheet: 'One', data: merged },
    {
      sheet: 'Two',
      data: [
        ['Character', 'ID'],
        ['Pim', date],
      ],
    },
  ]).toFile(file);
  expect((await read(file)).report).toMatchObject({
    edits: [{ what: 'Direction for 2/0' }, { what: 'Direction for 2/2', to: 'Slow' }],
    problems: [{ place: 'tab "Two", row 2, column B (ID)' }],
    remarks: [containing('"Read me"'), containing('no sheet code')],
  });
});

test.each([
  ['', 'is empty'],
  ['ID,Direction\n2/0,Fine\n2/1,"Cut sh', 'quotation mark in row 3'],
  ['PK\x03\x04 and no more', 'damaged'],
  ['\xd0\xcf\x11\xe0', 'old .xls'],
])('%j is refused', async (content, cause) => {
  const { read, scratch } = await sheetProject();
  writeFileSync(join(scratch, 'bad'), content, 'latin1');
  await expect(read(join(scratch, 'bad'))).rejects.toThrow(cause);
});

test('NULs that pad a cell are not part of it', async () => {
  const { bring } = await sheetProject();
  expect((await bring('ID,Direction\n#2/1,Softly\0\n')).edits).toEqual([
    'Direction for 2/1: Softly',
  ]);
});

test('an endless row is refused', async () => {
  const { bring } = await sheetProject();
  await expect(bring(`ID,Speaker\n${','.repeat(1_000_001)}`)).rejects.toThrow(
    'returned.csv has a row of over a million letters',
  );
});
