import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { soupOf } from '../../soup.testing.ts';
import { edit, packOf } from '../mods/mods.testing.ts';
import { planWith } from '../pack/pack.testing.ts';
import { eventOf, importFiles, languageOf, PIP, TOWN } from '../script.testing.ts';
import { adopt, adoptPlan, SILENCE } from './adopt.testing.ts';

const ID = 'Characters/Dialogue/Pip:';
const KEY = 'Characters\\Dialogue\\Pip:';
const Target = 'Mods/ichortower.VoxBox/LineReadings';
const manifest = { Name: 'Old', UniqueID: 'Bo.Old' };
const sound = (name) => ({ Sound: `{{AbsoluteFilePath: ${name}}}` });
const patch = (Entries, When?) => ({ Action: 'EditData', Target, Entries, When });

function adopting(dialogue, Changes, files = {}, options?) {
  const sounds = Object.fromEntries([...'abcd'].map((name) => [`${name}.ogg`, name]));
  const found = adopt(
    importFiles({ [PIP]: dialogue }).lines,
    { 'manifest.json': manifest, 'content.json': { Changes }, ...sounds, ...files },
    options,
  );
  const short = (file) => file.replace('/old/', '');
  return {
    ...found,
    placed: Object.fromEntries(
      [...found.voices].map(([id, all]) => [id.replace(ID, ''), all.map(short).join()]),
    ),
    left: Object.fromEntries(found.leftOut.map(({ file, reason }) => [short(file), reason])),
  };
}

test('either spelling is found, the game’s first, and gaps keep their place', () => {
  const { placed, left } = adopting(
    { Mon: 'One.#$b#Two.#$b#Three.#$b#Four.', Tue: 'Five.' },
    [
      patch({
        [`${ID}Mon`]: [null, {}, sound('hush.wav'), { sound: '{{absolutefilepath:A.OGG}}' }],
        [`${KEY}Tue`]: [sound('b.ogg')],
        [`${ID}Tue`]: [sound('c.ogg')],
        [`${ID}Wed`]: [sound('d.ogg')],
      }),
    ],
    { 'hush.wav': SILENCE },
  );
  expect(placed).toEqual({ 'Mon#3': 'a.ogg', 'Tue#0': 'b.ogg' });
  expect(Object.keys(left)).toEqual(['c.ogg', 'd.ogg']);
  expect(left['d.ogg']).toContain('no such key');
});

test('includes, tokens, settings and conditions lead to the right variants', () => {
  const content = `{ // Written by hand.
    ConfigSchema: { Voices: { AllowValues: "true, false", Default: true } },
    DynamicTokens: [{ Name: "Npc", Value: "Characters/Dialogue/Pip" }],
    Changes: [{ Action: "Include", FromFile: "pip.json", When: { Voices: true, HasMod: "Bo.Pip" } },],
  }`;
  const Changes = [
    { Action: 'EditImage', Target: 'Portraits/Pip', FromFile: 'absent.png' },
    patch({ '{{Npc}}:Mon': [sound('a.ogg')] }),
    patch({ '{{Npc}}:Mon': [sound('b.ogg')] }, { PlayerGender: 'Female' }),
    patch({ '{{Npc}}:Tue': [sound('c.ogg')] }, { 'Query: {{DaysPlayed}} % 14 >= 7': true }),
    patch({ '{{Npc}}:Tue': [sound('d.ogg')] }, { Language: 'de' }),
  ];
  const { placed, warnings } = adopting({ Mon: 'Sir.^Madam.', Tue: 'Calm.||Busy.' }, [], {
    'content.json': content,
    'pip.json': { Changes },
  });
  expect(placed).toEqual({
    'Mon#0~male': 'a.ogg',
    'Mon#0~female': 'b.ogg',
    'Tue#0~week2': 'c.ogg',
  });
  expect(warnings).toEqual([]);
});

test('a file is never put on a text that it may not hold without a word', () => {
  const { placed, left, warnings } = adopting(
    { Mon: 'Sir.^Madam.', Tue: '$c .5#Heads.#Tails.', Wed: 'Sun.' },
    [
      patch({ [`${ID}Mon`]: [sound('a.ogg')], [`${ID}Tue`]: [sound('b.ogg')] }),
      patch({ [`${ID}Wed`]: [sound('c.ogg')] }, { Season: 'winter' }),
    ],
  );
  expect(placed).toEqual({ 'Mon#0~male': 'a.ogg' });
  expect(warnings).toEqual([expect.stringContaining(`listen to ${ID}Mon#0~male`)]);
  expect(left).toEqual({
    'b.ogg': expect.stringContaining('Several texts share its slot'),
    'c.ogg': expect.stringContaining('its index and conditions'),
    'd.ogg': expect.stringContaining('No line reading'),
  });
});

test('takes that the pack picks at random are all kept', () => {
  const entries = { [`${ID}Mon`]: [sound('{{Random: a, b}}.ogg')] };
  expect(adopting({ Mon: 'Hi.' }, [patch(entries)]).placed).toEqual({ 'Mon#0': 'a.ogg,b.ogg' });
});

test.each([
  [sound('../secret.ogg'), 'Not a file of this pack'],
  [sound('/secret.ogg'), 'Not a file of this pack'],
  [{ Sound: '/secret.ogg' }, 'Not a file of this pack'],
  [sound('absent.ogg'), 'does not have it'],
])('%j is not followed', (reading, reason) => {
  const { placed, leftOut } = adopting({ Mon: 'Hi.' }, [patch({ [`${ID}Mon`]: [reading] })], {
    '/secret.ogg': 'secret',
  });
  expect(placed).toEqual({});
  expect(leftOut[0].reason).toContain(reason);
});

test('a broken file is reported, and the rest is adopted from a folder above', () => {
  const changes = [
    { Action: 'Include', FromFile: 'bad.json' },
    patch({ [`${ID}Mon`]: [sound('a.ogg')] }),
  ];
  const { placed, warnings } = adopting(
    { Mon: 'Hi.' },
    changes,
    { 'bad.json': '{ "Changes": [' },
    { folder: '/' },
  );
  expect([placed, warnings]).toEqual([{ 'Mon#0': 'a.ogg' }, [expect.stringMatching(/^bad\.json/)]]);
});

test('a pack for another language is refused', () => {
  const changes = [patch({ [`${ID}Mon`]: [sound('a.ogg')] }, { Language: 'en' })];
  expect(() => adopting({ Mon: 'Hi.' }, changes, {}, { language: languageOf('de-DE') })).toThrow(
    '/old has no Vox Box line readings for German.',
  );
});

test('an export of Cuebooth’s lands on the lines that it came from, with its choices', () => {
  const winter = edit('Characters/Dialogue/Pip', { Mon: 'Snow.#$b#Ice.' }, { Season: 'winter' });
  const { lines, items } = importFiles(
    {
      [PIP]: { Mon: 'Sir.^Madam.#$b#Tea?||Calm.', Tue: '$c .5#Heads.#Tails.', Wed: 'A.#$b#B.' },
      '/content/Characters/Dialogue/MarriageDialogue.json': { Good: 'Dear.' },
      [TOWN]: { '7/': eventOf('speak Pip "A {{b"', 'speak Pip "a/b"', 'speak Pip "A/B"') },
      ...packOf('A', [winter]),
    },
    ['/content', '/mods'],
  );
  const recorded = lines.filter(
    ({ text, speaker }) => !['Heads.', 'A.', 'Snow.'].includes(text) && speaker !== 'Leah',
  );
  const clips = Object.fromEntries(recorded.map(({ id }) => [id, id]));
  const choice = {
    type: 'slot-choice',
    key: `${ID}Tue#0`,
    value: { lines: [`${ID}Tue#0~not-chance`] },
  };
  const found = adoptPlan(lines, planWith(lines, clips, { items: [...items, choice] }));
  expect(found).toMatchObject({ addition: { items: [choice] }, leftOut: [], warnings: [] });
  expect(found.clips).toEqual(clips);
});

test('whatever its lists and conditions, no file of a pack is lost without a word', async () => {
  const text = soupOf(
    ['{{', '}}', 'AbsoluteFilePath:', 'a.ogg', '../', 'Query:', 'PlayerGender', '1'],
    4,
  );
  const reading = fc.oneof(
    fc.constantFrom(sound('a.ogg'), sound('b.ogg')),
    fc.record({ Sound: text }),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const When = fc.dictionary(text, text, { maxKeys: 1 });
  const property = fc.property(fc.array(reading, { maxLength: 3 }), When, (list, when) => {
    const Changes = [
      patch({ [`${KEY}Mon`]: [sound('c.ogg')] }),
      patch({ [`${KEY}Mon`]: list }, when),
    ];
    const { placed, left } = adopting({ Mon: 'Sir.^Madam.#$b#Tea?' }, Changes);
    const named = [
      ...Object.values(placed).flatMap((files) => files.split(',')),
      ...Object.keys(left),
    ];
    expect(named).toEqual(expect.arrayContaining(['a.ogg', 'b.ogg', 'c.ogg', 'd.ogg']));
  });
  await fc.assert(property, { seed: 1 });
});
