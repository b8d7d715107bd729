import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eventOf, PIP, TOWN } from '../script.testing.ts';
import { edit, newProject, packOf } from './mods.testing.ts';

const DIALOGUE = 'Characters/Dialogue/Pip';
const game = {
  [PIP]: { Mon: 'Old.#$b#Older.', Tue: 'Tuesday.' },
  [TOWN]: {
    '7/': eventOf('speak Pip "Sit."', 'fork more', 'speak Pip "Bye."'),
    more: 'speak Pip "More."',
  },
};
const GAME_TEXTS = ['Bye.', 'More.', 'Old.', 'Older.', 'Sit.', 'Tuesday.'];

describe('a pack over the game', () => {
  const files = {
    ...game,
    ...packOf('Ann.Pip', [
      edit(DIALOGUE, { Mon: 'New.', Wed: 'Added.' }),
      edit(DIALOGUE, { Tue: 'Snow.' }, { Season: 'winter' }),
    ]),
  };

  test('gives the same script in any order of imports', async () => {
    const paths = fc.constantFrom(['/content'], ['/mods'], ['/content', '/mods']);
    const property = fc.property(
      fc.array(paths, { maxLength: 4 }),
      fc.boolean(),
      (imports, packLast) => {
        const project = newProject();
        const both = packLast ? [['/content'], ['/mods']] : [['/mods'], ['/content']];
        for (const each of [...imports, ...both]) project.import(files, ...each);
        expect(project.texts()).toEqual([
          'Added.',
          'Bye.',
          'More.',
          'New.',
          'Sit.',
          'Snow.',
          'Tuesday.',
        ]);
        expect(project.items('source-pack')).toEqual([
          { type: 'source-pack', key: 'Ann.Pip', value: { name: 'Ann.Pip mod' } },
        ]);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 30 });
  });

  test('a conditional text is a variant with its hint', () => {
    expect(newProject().import(files, '/mods').lines.at(-1)).toMatchObject({
      id: `${DIALOGUE}:Tue#0~winter`,
      hints: [expect.stringContaining('winter')],
      address: { variant: 'winter', layer: { when: { Season: 'winter' } } },
    });
  });

  test("an update takes away its own lines and gives back the game's", () => {
    const project = newProject();
    project.import(files, '/content', '/mods');
    project.import({ ...game, ...packOf('Ann.Pip', []) }, '/mods');
    expect(project.texts()).toEqual(GAME_TEXTS);
    expect(project.items('source-pack')).toEqual([]);
  });

  test('an update with a broken file takes no line away', () => {
    const project = newProject();
    const pack = packOf('Ann.Pip', [{ Action: 'Load', Target: DIALOGUE, FromFile: 'pip.json' }]);
    project.import({ ...pack, '/mods/Ann.Pip/pip.json': { Mon: 'Hi.' } }, '/mods');
    const { problems } = project.import(
      { ...pack, '/mods/Ann.Pip/pip.json': '{ "Mon": ' },
      '/mods',
    );
    expect([project.texts(), problems[0].severity]).toEqual([['Hi.'], 'error']);
  });

  test("a later pack edits the game's events and forks, which read in order", () => {
    const project = newProject();
    project.import(game, '/content');
    const pack = packOf('Ann.Pip', [
      {
        Action: 'EditData',
        Target: 'Data/Events/Town',
        Fields: { '7/': { 4: 'speak Pip "Brr."/fork more' } },
        When: { Season: 'winter' },
      },
      edit('Data/Events/Town', { more: 'speak Odo "Less."' }),
    ]);
    project.import({ ...game, ...pack }, '/mods');
    const event = project
      .lines()
      .filter(({ id, text }) => id.startsWith('Events/7:') && text !== 'More.');
    expect(event.sort((a, b) => a.order - b.order).map(({ text }) => text)).toEqual([
      'Sit.',
      'Brr.',
      'Bye.',
      'Less.',
    ]);
    project.import({ ...game, ...packOf('Ann.Pip', []) }, '/mods');
    expect(project.texts()).toEqual(GAME_TEXTS);
  });
});

describe('finding packs', () => {
  const says = (text) => [edit(DIALOGUE, { Mon: text })];

  test('a Mods folder gives the packs that speak, in the order of their dependencies', () => {
    const project = newProject();
    const { problems } = project.import(
      {
        ...packOf('A', says('Later.'), '/mods/a', { Dependencies: [{ UniqueID: 'z' }] }),
        ...packOf(
          'Z',
          [...says('Earlier.'), edit(DIALOGUE, { Tue: 'Mine.' })],
          '/mods/Z mod/[CP] Z',
        ),
        ...packOf('Art', [{ Action: 'EditImage', Target: 'Portraits/Pip', FromFile: 'a.png' }]),
        ...packOf('Off', says('Off.'), '/mods/.off'),
        ...packOf('Other', says('Other.'), '/mods/other', {
          ContentPackFor: { UniqueID: 'Some.Tool' },
        }),
        '/mods/Z mod/manifest.json': { UniqueID: 'Z.Code', EntryDll: 'Z.dll' },
        '/mods/Z mod/config.json': { Mon: 'Not dialogue.' },
      },
      '/mods',
    );
    expect([project.texts(), problems]).toEqual([['Later.', 'Mine.'], []]);
    expect(project.items('source-pack').map(({ key }) => key)).toEqual(['Z', 'A']);
  });

  test("choosing a pack's manifest imports the pack", () => {
    expect(
      newProject().import(packOf('A', says('Hi.')), '/mods/A/manifest.json').lines,
    ).toMatchObject([{ text: 'Hi.' }]);
  });
});

test("a token with no value is a placeholder, and makes an event's key unpredictable", () => {
  const pack = packOf('A', [
    edit(DIALOGUE, { Mon: 'Hi, {{PlayerName}}! Luck: {{DailyLuck}}.$h' }),
    edit('Data/Events/Town', { '7/': eventOf('speak Pip "Hi, {{PlayerName}}!"') }),
  ]);
  expect(newProject().import(pack, '/mods').lines).toMatchObject([
    { text: 'Hi, <player>! Luck: <DailyLuck>.', unvoiceable: null },
    { text: 'Hi, <player>!', unvoiceable: expect.stringContaining('differs for every player') },
  ]);
});

test('a broken translation file is named before the texts that it leaves missing', () => {
  const files = {
    ...packOf('Ann.Pip', [edit(DIALOGUE, { Mon: '{{i18n:mon}}' })]),
    '/mods/Ann.Pip/i18n/default.json': '{"mon": "Cut sh',
  };
  expect(() => newProject().import(files, '/mods')).toThrow(
    /^No Stardew.*\n.*default\.json: Line 1 is not valid JSON.*\n.*has the text "mon"/,
  );
});
