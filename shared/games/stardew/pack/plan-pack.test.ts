import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eventOf, importFiles, PIP, TOWN } from '../script.testing.ts';
import { planWith } from './pack.testing.ts';

const KEY = 'Characters\\Dialogue\\Pip:Mon';
const ID = 'Characters/Dialogue/Pip:Mon#';

/** Each of `recorded`, such as `0~male`, gets a clip of that name. */
function planEntry(source, recorded, options?) {
  const { lines } = importFiles({ [PIP]: { Mon: source } });
  return planWith(lines, Object.fromEntries(recorded.map((box) => [ID + box, box])), options);
}

function planAll(files) {
  const { lines } = importFiles(files);
  return planWith(lines, Object.fromEntries(lines.map(({ id, text }) => [id, text])));
}

const lists = ({ patches }) =>
  patches.map(({ when: { Language, ...when }, lists }) => [Language, when, lists[KEY]]);

describe('lists', () => {
  test('both spellings get a list with a silent file in the gap and none at the end', () => {
    const plan = planEntry('One.#$b#Two.#$b#Three.', ['1']);
    const list = [
      { Sound: '{{AbsoluteFilePath: assets/gap.wav}}' },
      { Sound: '{{AbsoluteFilePath: assets/voices/pip_mon_1.ogg}}' },
    ];
    expect(plan.content).toEqual({
      Format: '2.9.0',
      ConfigSchema: { VoicePip: { AllowValues: 'true, false', Default: 'true' } },
      Changes: [{ Action: 'Include', FromFile: 'characters/pip.json', When: { VoicePip: 'true' } }],
    });
    expect(plan.json('characters/pip.json')).toEqual({
      Changes: [
        {
          Action: 'EditData',
          Target: 'Mods/ichortower.VoxBox/LineReadings',
          When: { Language: 'en' },
          Entries: { [KEY]: list, 'Characters/Dialogue/Pip:Mon': list },
        },
      ],
    });
    expect(plan.voiced).toEqual([`${ID}1`]);
  });

  test("one gender's take never plays for the other", () => {
    expect(lists(planEntry('Sir.^Madam.', ['0~male']))).toEqual([
      ['en', { PlayerGender: 'Male' }, ['0~male']],
    ]);
    expect(lists(planEntry('Sir.^Madam.#$b#Tea?', ['0~female', '1']))).toEqual([
      ['en', { PlayerGender: 'Male' }, ['gap', '1']],
      ['en', { PlayerGender: 'Female' }, ['0~female', '1']],
    ]);
  });

  test('a list that is the same for everyone needs only the language', () => {
    expect(lists(planEntry('Sir.^Madam.#$b#Tea?', ['1'], { code: 'pt-BR' }))).toEqual([
      ['pt', {}, ['gap', '1']],
    ]);
  });

  test('weeks are chosen by the days played', () => {
    expect(lists(planEntry('Calm.||Busy.||Sir.^Madam.', ['0~week2']))).toEqual([
      [
        'en',
        { 'Query: {{DaysPlayed}} % 21 >= 7 AND {{DaysPlayed}} % 21 < 14': 'true' },
        ['0~week2'],
      ],
    ]);
  });

  test.each([
    ['$c 0.5#Heads.#Tails.#$e#Done.', '0~chance'],
    ['$c 0.5#Heads.#$s#$e#Done.', '0~chance'],
  ])('%s is silent where no condition can choose', (source, box) => {
    const plan = planEntry(source, [box, '1']);
    expect(lists(plan)).toEqual([['en', {}, ['gap', '1']]]);
    expect(plan.voiced).toEqual([`${ID}1`]);
    expect(plan.warnings).toEqual([
      { line: ID + box, message: expect.stringContaining('stays silent') },
    ]);
    expect(plan.files.filter(({ kind }) => kind === 'audio')).toHaveLength(1);
  });

  test('a question in an event is silent when its replies would replay it', () => {
    const plan = planAll({ [TOWN]: { '7/': eventOf(`speak Pip "$y 'Pie?_Sure_Good.'"`) } });
    expect([plan.patches, plan.voiced, plan.warnings.length]).toEqual([[], [], 2]);
  });
});

describe('keys', () => {
  const planEvent = (...commands) => planAll({ [TOWN]: { '7/': eventOf(...commands) } });

  test('keys that differ only in case are in separate patches, and slashes in text are kept', () => {
    expect(
      planEvent('speak Pip "a/b \\"c\\""', 'speak Pip "A/B \\"c\\""').patches.map(
        ({ lists }) => lists,
      ),
    ).toEqual([
      { '7:speak Pip "a/b \\"c\\""': ['a/b "c"'] },
      { '7:speak Pip "A/B \\"c\\""': ['A/B "c"'] },
    ]);
  });

  test('double braces go through tokens, in a patch of their own', () => {
    const { content, patches } = planEvent('speak Pip "Hi."', 'speak Pip "{{Ho."');
    expect(content.DynamicTokens).toEqual([
      { Name: 'OpenBrace', Value: '{' },
      { Name: 'CloseBrace', Value: '}' },
    ]);
    expect(patches.map(({ lists }) => Object.keys(lists))).toEqual([
      ['7:speak Pip "Hi."'],
      ['7:speak Pip "{{OpenBrace}}{{OpenBrace}}Ho."'],
    ]);
  });
});

describe('audio', () => {
  test.each([
    [0.99, 'assets/voices/pip_mon_0.wav', { container: 'wav', sampleRate: 44100, padEnd: 0 }],
    [1, 'assets/voices/pip_mon_0.ogg', { container: 'ogg', sampleRate: 44100, padEnd: 0.5 }],
  ])('a take of %d s is %s', (duration, path, format) => {
    expect(planEntry('One.', ['0'], { duration }).sounds).toEqual([
      { kind: 'audio', path, clip: '0', format },
    ]);
  });

  test('each clip has one file, with a safe name of its own', () => {
    const plan = planAll({
      [PIP]: { Mon: 'One.', MON: 'Two.', '../Gift_(O)6': 'Three.', Tue: 'One.' },
      '/content/Characters/Dialogue/ピップ.json': { 月: 'Four.', 火: 'Five.' },
    });
    expect(plan.sounds.map(({ path }) => path.replace('assets/voices/', ''))).toEqual([
      'pip_mon_0.ogg',
      'pip_mon_0-2.ogg',
      'pip_gift_o_6_0.ogg',
      'line_0.ogg',
      'line_0-2.ogg',
    ]);
    expect(plan.voiced).toHaveLength(6);
  });
});

describe('manifest', () => {
  const manifestOf = (details) => planWith([], {}, { details }).manifest;

  test('it names Content Patcher and Vox Box', () => {
    expect(manifestOf({ name: 'Pip’s café', author: 'ann b.' })).toEqual({
      Name: 'Pip’s café',
      Author: 'ann b.',
      Version: '1.0.0',
      Description: 'Voiced dialogue for Stardew Valley.',
      UniqueID: 'AnnB.PipSCafe',
      UpdateKeys: [],
      ContentPackFor: { UniqueID: 'Pathoschild.ContentPatcher', MinimumVersion: '2.9.0' },
      Dependencies: [{ UniqueID: 'ichortower.VoxBox', IsRequired: true }],
    });
  });

  test('any name and author give a valid ID, and other scripts give different ones', async () => {
    const text = fc.string({ unit: 'grapheme' });
    const property = fc.property(text, text, (name, author) => {
      expect(manifestOf({ name, author }).UniqueID).toMatch(/^[A-Za-z\d]+\.[A-Za-z\d]+$/);
    });
    await fc.assert(property, { seed: 3, examples: [['', '']] });
    expect(manifestOf({ name: 'Голоса 2' }).UniqueID).not.toBe(
      manifestOf({ name: 'ボイス 2' }).UniqueID,
    );
  });

  test.each([
    ['', '1.0.0'],
    ['v2', '2.0.0'],
    [' 0.01 ', '0.1.0'],
    ['1.2.3-beta.1', '1.2.3-beta.1'],
  ])('the version %j is written as %s', (version, expected) => {
    expect(manifestOf({ version }).Version).toBe(expected);
  });

  test.each(['0.0.0', 'final', '1.2.3.4'])('the version %s is refused', (version) => {
    expect(() => manifestOf({ version })).toThrow(
      `SMAPI cannot load a mod with the version "${version}"`,
    );
  });
});
