import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { soupOf } from '../../soup.testing.ts';
import { eventOf, importFiles, PIP, TOWN } from '../script.testing.ts';
import { stardew } from '../stardew.ts';

const read = (assets) =>
  importFiles(
    Object.fromEntries(
      Object.entries(assets).map(([asset, table]) => [`/content/${asset}.json`, table]),
    ),
  );
const said = ({ lines }) =>
  lines.map(({ speaker, text, address, unvoiceable }) => [
    speaker,
    text,
    unvoiceable ? null : address.key,
  ]);

test.each([
  [
    'Data/EngagementDialogue',
    { Pip0: 'Soon!', PipRoommate1: 'Pal!' },
    [
      ['Pip', 'Soon!', 'Data\\EngagementDialogue:Pip0'],
      ['Pip', 'Pal!', 'Data\\EngagementDialogue:PipRoommate1'],
    ],
  ],
  [
    'Data/ExtraDialogue',
    { Morris_Hello: '$q -1 null#Join?#$r -1 0 Yes#Sure' },
    [['Morris', 'Join?', 'Data\\ExtraDialogue:Morris_Hello']],
  ],
  [
    'Data/ExtraDialogue',
    { Island_willy_rescue: 'Ahoy.' },
    [['Willy', 'Ahoy.', '-1:speak Willy Data\\ExtraDialogue:Island_willy_rescue']],
  ],
  [
    'Data/ExtraDialogue',
    { SummitEvent_Dialogue3_Sam: 'High."/pause 5/speak Sam "Up.' },
    [
      ['Sam', 'High.', '-1:speak Sam "High."'],
      ['Sam', 'Up.', '-1:speak Sam "Up."'],
    ],
  ],
  [
    'Strings/Characters',
    { Phone_Gus_Open: 'Yes?', Phone_HangUp: 'Hang up' },
    [['Gus', 'Yes?', 'Strings\\Characters:Phone_Gus_Open']],
  ],
  [
    'Strings/Characters',
    { MovieInvite_Invited_Rude: 'Fine.' },
    [[null, 'Fine.', 'Strings\\Characters:MovieInvite_Invited']],
  ],
  [
    'Strings/StringsFromCSFiles',
    { 'Utility.cs.5379': 'Kiss.', 'Game1.cs.1': 'Load' },
    [['Lewis', 'Kiss.', '-2:speak Lewis "Kiss."']],
  ],
  [
    'Strings/Locations',
    { IslandSecret_Event_BirdieIntro: eventOf('speak Birdie "Oh."') },
    [['Birdie', 'Oh.', '-888999:speak Birdie "Oh."']],
  ],
  [
    'Data/NPCGiftTastes',
    { Universal_Love: '74', Pip: 'Wow!/1/Nice./2//3/Ugh./4' },
    [
      ['Pip', 'Wow!', null],
      ['Pip', 'Nice.', null],
      ['Pip', 'Ugh.', null],
    ],
  ],
  [
    'Characters/Dialogue/Pip',
    { FlowerDance_Accept: 'Yes.', Saloon_Entry: 'Hi.' },
    [
      ['Pip', 'Yes.', null],
      ['Pip', 'Hi.', null],
    ],
  ],
  [
    'Characters/Dialogue/Pip',
    { WinterStar_GiveGift_After: 'Enjoy.$h' },
    [['Pip', 'Enjoy.', 'festival_winter25:speak Pip "Enjoy.$h"']],
  ],
  [
    'Data/Festivals/spring13',
    { name: 'Egg Day', mainEvent_y2: 'pause 5/speak Pip "Go!"', Odo_spouse_y2: 'Eggs.' },
    [
      ['Pip', 'Go!', 'festival_spring13:speak Pip "Go!"'],
      ['Odo', 'Eggs.', null],
    ],
  ],
])('%s with %j', (asset, table, expected) => {
  const script = read({ [asset]: table });
  expect(said(script)).toEqual(expected);
  expect(script.problems).toEqual([]);
});

test('a string that many characters share is optional, and split by their gender', () => {
  const { lines } = read({ 'Strings/StringsFromCSFiles': { 'NPC.cs.4293': 'Oi!/Ouch!' } });
  expect(lines).toMatchObject([
    { text: 'Oi!', optional: true, address: { variant: 'man' } },
    { text: 'Ouch!', optional: true, address: { variant: 'woman' } },
  ]);
});

test('a route line has each key that a schedule or an animation spells', () => {
  const script = read({
    'Characters/schedules/Pip': {
      spring: '900 Town 1 2 0 "Strings/schedules/Pip:a"/1000 Town 1 2 0 pip_nap',
      fall: '900 Town 1 2 0 "Strings\\\\schedules\\\\Pip:a"',
    },
    'Data/animationDescriptions': { pip_nap: '1/2/3/Strings\\animationDescriptions:nap' },
    'Strings/animationDescriptions': { nap: 'Zzz.' },
    'Strings/schedules/Pip': { a: 'Here.', a_Married: 'Dear.', b: 'Spare.' },
  });
  expect(said(script)).toEqual([
    ['Pip', 'Zzz.', 'Strings\\animationDescriptions:nap'],
    ['Pip', 'Here.', 'Strings/schedules/Pip:a'],
    ['Pip', 'Here.', 'Strings\\\\schedules\\\\Pip:a'],
    ['Pip', 'Dear.', 'Strings/schedules/Pip:a_Married'],
    ['Pip', 'Dear.', 'Strings\\\\schedules\\\\Pip:a_Married'],
    ['Pip', 'Spare.', 'Strings\\schedules\\Pip:b'],
  ]);
  expect(script.lines.filter(({ optional }) => optional)).toMatchObject([{ text: 'Spare.' }]);
});

test('what the code makes someone say stands at its place in the cutscene', () => {
  const script = read({
    'Data/Events/Farm': {
      '9/': eventOf('speak Marnie "A cat?"', 'catQuestion', 'speak Marnie "Bye."'),
    },
    'Strings/StringsFromCSFiles': { 'Event.cs.1798': 'Pity.' },
  });
  expect(said(script).map(([, , key]) => key)).toEqual([
    '9:speak Marnie "A cat?"',
    '9:speak Marnie "Pity."',
    '9:speak Marnie "Bye."',
  ]);
});

describe('the event-command extension', () => {
  const linesOf = (command, more = {}) =>
    importFiles({ [TOWN]: { '7/': eventOf(command), ...more } }).lines;
  const lookups = (lines) =>
    lines.map(({ text, address }) => [
      text,
      stardew.lookupOf(address, stardew.languages[0]).unverified,
    ]);

  test.each([
    ['speakRandom Pip Hi there.;Ho.$h', ['Hi there.', 'Ho.']],
    ['if $coins > 3 speak Pip "Rich."', ['Rich.']],
    [
      'gsq #SEASON fall# ifChar Odo {speak Pip "A; b.";else {emote Pip 8;speak Odo "C."}}',
      ['A; b.', 'C.'],
    ],
    ['addAnswer "speak up" speak Pip "Louder."', ['Louder.']],
    ['speak $hero "I like $$foods, $pet.name.$h"', ['I like <foods>, <pet.name>.']],
  ])('%s has unverified lines', (command, texts) => {
    const lines = linesOf(command);
    expect(lookups(lines)).toEqual(texts.map((text) => [text, true]));
    expect(lines[0].hints).toContainEqual(expect.stringContaining('unverified'));
  });

  test.each([
    'func a',
    'switchRandomEvent b a',
    'addRandomEvent a',
    'setGotoEvent a',
    'addAnswer "Go" a',
    'ifFlag x {func a}',
  ])('%s leads to a fork', (command) => {
    expect(linesOf(command, { a: 'speak Pip "There."' })).toMatchObject([
      { address: { key: '7:speak Pip "There."', unverified: true } },
    ]);
  });

  test("DynamicDialogue's options are variants of the entry that picks them", () => {
    const { lines } = importFiles({
      [PIP]: {
        Mon: '[DynamicDialogue Pip hi/yo Hm.]',
        hi_1: 'One.',
        hi_2: 'SEASON fall/Two.',
        'yo_-1': '5/YEAR 2/Three.',
      },
    });
    expect(lookups(lines)).toEqual(['One.', 'Two.', 'Three.', 'Hm.'].map((text) => [text, true]));
    expect(new Set(lines.map(({ address }) => address.key))).toEqual(
      new Set(['Characters\\Dialogue\\Pip:Mon']),
    );
  });
});

test('what is named like a character but is none has no speaker', () => {
  const { lines } = read({
    'Data/Festivals/spring13': {
      'Event.cs.7': 'A tie!',
      RivalWin: 'message "Lost."',
      'Ann.Pip_y2': 'Eggs!',
    },
    'Data/Events/Town': { 7: eventOf('textAboveHead ClothesTherapyCharacters "Snug."') },
  });
  expect(Object.fromEntries(lines.map(({ text, speaker }) => [text, speaker]))).toEqual({
    'A tie!': null,
    'Lost.': null,
    'Eggs!': 'Ann.Pip',
    'Snug.': null,
  });
});

test('any schedule, festival, gift, string or added command gives distinct lines with words', async () => {
  const marks = [
    ...'Hi.|/|"| |#$b#|;|{|}|$x|$$x|{0}|\\|(break)|~|:|speak Pip |speakRandom Pip |if x |func a|splitSpeak Pip '.split(
      '|',
    ),
    ...['[DynamicDialogue Pip a]', '[GenderedText ', ']', '"Strings\\schedules\\Pip:a"'],
  ];
  const property = fc.property(soupOf(marks), soupOf(marks), (a, b) => {
    const tables = {
      'Characters/Dialogue/Pip': { Mon: a, a_1: b },
      'Characters/schedules/Pip': { spring: a },
      'Strings/schedules/Pip': { a: b },
      'Strings/StringsFromCSFiles': { 'NPC.cs.3962': a, 'Event.cs.1798': b },
      'Data/animationDescriptions': { a: b },
      'Data/Events/Town': { '7/': `none/5 5/farmer/catQuestion/${a}`, a: b },
      'Data/ExtraDialogue': { SummitEvent_Intro_Lewis: a },
      'Data/Festivals/spring13': { mainEvent: a, Pip: b },
      'Data/NPCGiftTastes': { Pip: a },
    };
    const files = Object.entries(tables).map(([asset, table]) => [`/content/${asset}.json`, table]);
    const { lines } = importFiles(Object.fromEntries(files));
    expect(new Set(lines.map(({ id }) => id)).size).toBe(lines.length);
    for (const { text, placeholders } of lines) {
      expect(text).toMatch(/^\S(?:.*\S)?$/);
      for (const { start, end } of placeholders) expect(text.slice(start, end)).toMatch(/^<.*>$/);
    }
  });
  await fc.assert(property, { seed: 1 });
});
