import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../../electron/script/local-disk.ts';
import { Refusal } from '../../refusal.ts';
import { eventOf, importFiles, PIP, planWith, TOWN } from './script.testing.ts';
import { stardew } from './stardew.ts';

const GERMAN_PIP = PIP.replace('.json', '.de-DE.json');
const content = {
  [PIP]: { Mon: 'Hello.' },
  [GERMAN_PIP]: { Mon: 'Hallo.' },
  [TOWN]: { '7/': eventOf('speak Pip "Sit."') },
  '/content/Data/mail.json': { Mon: 'A letter.' },
};
const texts = ({ lines }) => lines.map(({ text }) => text);

describe('finding the script', () => {
  test.each([
    [['/'], ['Hello.', 'Sit.']],
    [['/content'], ['Hello.', 'Sit.']],
    [['/content/Characters'], ['Hello.']],
    [['/content/Data/Events'], ['Sit.']],
    [[PIP], ['Hello.']],
    [
      [PIP, '/content'],
      ['Hello.', 'Sit.'],
    ],
  ])('%j gives %j', (paths, expected) => {
    const script = importFiles(content, paths);
    expect(texts(script)).toEqual(expected);
    expect(script.problems).toEqual([]);
  });

  test('a line has its key, scene and origin', () => {
    const { lines, scenes, coverage, entryCount } = importFiles(content, [PIP]);
    expect(lines).toMatchObject([
      { id: 'Characters/Dialogue/Pip:Mon#0', speaker: 'Pip', entry: 'Mon', scene: scenes[0].id },
    ]);
    expect(stardew.lookupOf(lines[0].address, stardew.languages[0])).toEqual({
      key: 'Characters\\Dialogue\\Pip:Mon',
      index: 0,
      variant: null,
    });
    expect(scenes[0].path).toEqual(['Dialogue', 'Pip']);
    expect(coverage).toEqual([{ origin: 'Characters/Dialogue/Pip', entries: null }]);
    expect(entryCount).toBe(1);
  });

  test.each([
    ['pierre.JSON', 'Mon', 'Pierre:Mon', 'Pierre'],
    ['marriagedialoguesam.json', 'Mon', 'MarriageDialogueSam:Mon', 'Sam'],
    ['MarriageDialoguePipRoommate.json', 'Mon', 'MarriageDialoguePipRoommate:Mon', 'Pip'],
    ['MarriageDialogue.json', 'Good_0Roommate', 'MarriageDialogue:Good_0', null],
    ['Rainy.json', 'Pip', 'rainy:Pip', 'Pip'],
    ['LeoMainland.json', 'Mon', 'LeoMainland:Mon', 'Leo'],
    ['Ann.Mod_Pip.json', 'Mon', 'Ann.Mod_Pip:Mon', 'Ann.Mod_Pip'],
  ])('%s has the key that the game spells', (file, entry, key, speaker) => {
    const { lines } = importFiles({ [`/content/characters/DIALOGUE/${file}`]: { [entry]: 'Hi.' } });
    expect(lines).toMatchObject([{ speaker, address: { key: `Characters\\Dialogue\\${key}` } }]);
  });

  test('loose files are recognised by what they hold, and speak only for their own entries', () => {
    const script = importFiles({ '/x/Pip.json': content[PIP], '/x/Town.json': content[TOWN] }, [
      '/x',
    ]);
    expect(script.coverage).toEqual([
      { origin: 'Characters/Dialogue/Pip', entries: ['Mon'] },
      { origin: 'Data/Events/Town', entries: ['7'] },
    ]);
    expect(script.problems).toMatchObject([
      {
        severity: 'warning',
        message: expect.stringContaining('taken to be Characters/Dialogue/Pip'),
      },
      { severity: 'warning', message: expect.stringContaining('taken to be Data/Events/Town') },
    ]);
  });

  test('a second copy of an asset is reported', () => {
    const script = importFiles(
      { [PIP]: { Mon: 'New.' }, '/old/Characters/Dialogue/Pip.json': { Mon: 'Old.' } },
      ['/'],
    );
    expect(texts(script)).toEqual(['New.']);
    expect(script.problems[0].message).toContain(`same asset as ${PIP}`);
  });

  test.each([
    [{ '/x/notes.txt': '' }, '/x', 'Choose the folder where the game is installed'],
    [{ '/x/Characters/Dialogue/Pip.xnb': 'XNB' }, '/x', 'damaged XNB file'],
    [{ '/x/Pip.xnb': 'XNB' }, '/x/Pip.xnb', 'damaged XNB file'],
    [{ '/x/config.json': { Volume: 3 } }, '/x', 'neither dialogue nor events'],
    [{ '/x/content.json': { Changes: [] } }, '/x/content.json', 'Content Patcher changes'],
    [
      { '/x/content.json': {}, '/x/manifest.json': {}, '/x/i18n/default.json': { Mon: 'Hi.' } },
      '/x',
      'has no UniqueID',
    ],
    [content, '/content/Data/mail.json', 'not one of the files that hold speech'],
    [content, GERMAN_PIP, 'Its language is de-DE'],
  ])('input %# is refused with the way out', (files, path, message) => {
    expect(() => importFiles(files, [path])).toThrow(Refusal);
    expect(() => importFiles(files, [path])).toThrow(message);
  });
});

describe('languages', () => {
  test('only the files of the language are read, and untranslated ones are reported', () => {
    const script = importFiles(content, ['/content'], 'de-DE');
    expect(texts(script)).toEqual(['Hallo.']);
    expect(script.problems).toMatchObject([{ severity: 'warning', file: TOWN }]);
  });

  test('choosing the English file reads its translation', () => {
    expect(texts(importFiles(content, [PIP], 'de-DE'))).toEqual(['Hallo.']);
  });

  test('a folder without the language names those that it has', () => {
    expect(() => importFiles(content, ['/content'], 'ja-JP')).toThrow('only: de-DE, en');
  });
});

describe('files', () => {
  const json = '{ "Mon": "Café." }';
  test.each([
    ['a byte-order mark', `\ufeff${json}`, 0],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le'), 0],
    ['a code page', Buffer.from(json, 'latin1'), 1],
    ["xnbcli's wrapper", `{ "header": {}, "readers": [], "content": ${json} }`, 0],
  ])('%s makes no difference', (_, file, warnings) => {
    const script = importFiles({ [PIP]: file });
    expect(texts(script)).toEqual(['Café.']);
    expect(script.problems).toHaveLength(warnings);
  });

  test.each([
    ['{\n"Mon": "Hi."\n"Tue": "Ho." }', 'Line 3'],
    ['', 'empty'],
    ['[]', 'does not hold keys'],
  ])('a broken file %j is reported, covers nothing, and the rest imports', (file, cause) => {
    const script = importFiles({ ...content, [PIP]: file });
    expect(script.problems).toEqual([
      { severity: 'error', file: PIP, message: expect.stringContaining(cause) },
    ]);
    expect(script.coverage).toEqual([{ origin: 'Data/Events/Town', entries: null }]);
    expect(texts(script)).toEqual(['Sit.']);
  });
});

test('the sample imports with no problems, and every line of it can be exported', () => {
  const paths = [diskPath(join(import.meta.dirname, '../../../resources/samples/stardew'))];
  const { lines, problems } = stardew.readScript({
    disk: localDisk,
    paths,
    language: stardew.languages[0],
    progress() {},
  });
  expect(problems).toEqual([]);
  expect(new Set(lines.map(({ speaker }) => speaker))).toEqual(new Set(['Fenwick', 'Odile']));
  expect(planWith(lines, Object.fromEntries(lines.map(({ id }) => [id, id]))).voiced).toHaveLength(
    30,
  );
});

test('any mix of markup imports and exports', async () => {
  const marks = [
    ...'# #$b# #$e# ^ ¦ | || ${ }$ { } [ ] " / \\ ~ % @ $k $h _ * (break) Hi. Oh.'.split(' '),
    ...[
      '#$c .5#',
      '#$1 f#',
      '$d bus#',
      '$query X#',
      '#$p 1#',
      '#$q 1 a#',
      '#$r 1 0 a#',
      '#$r 1 0 b#',
      "#$y '",
      '#$t x#',
    ],
    ...[
      '[LocalizedText Characters\\Dialogue\\Pip:b]',
      '/fork a/',
      '/quickQuestion ',
      '/speak Pip ',
    ],
  ];
  const text = fc
    .array(fc.constantFrom(...marks), { maxLength: 25, size: 'max' })
    .map((parts) => parts.join(''));
  const property = fc.property(text, text, text, (Mon, a, b) => {
    const { lines } = importFiles({
      [PIP]: { Mon, a, b },
      [TOWN]: { '7/': eventOf(`speak Pip "${Mon}"`), a },
    });
    expect(lines.filter((line) => line.text === '' || line.text.includes('#'))).toEqual([]);
    const plan = planWith(lines, Object.fromEntries(lines.map(({ id }) => [id, id])));
    const accounted = new Set([...plan.voiced, ...plan.warnings.map(({ line }) => line)]);
    expect(
      lines.filter(({ id, unvoiceable }) => accounted.has(id) === (unvoiceable !== null)),
    ).toEqual([]);
    expect(
      plan.patches.flatMap(({ lists }) => Object.values(lists).map((list) => list.at(-1) ?? 'gap')),
    ).not.toContain('gap');
  });
  await fc.assert(property, { seed: 2, numRuns: 300 });
});
