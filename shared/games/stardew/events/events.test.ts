import { expect, test } from 'vitest';
import { eventOf, importFiles, PIP, TOWN } from '../script.testing.ts';

const read = (...commands) => importFiles({ [TOWN]: { '77/f Pip 500': eventOf(...commands) } });
const lookups = ({ lines }) => lines.map(({ address, text }) => [address.key, address.index, text]);

test('the key is the event ID and the trimmed command, with its markup', () => {
  const script = read(' speak Pip "Tea, @? 1/2 cup?$h#$b#Sit." ', 'end');
  const key = '77:speak Pip "Tea, @? 1/2 cup?$h#$b#Sit."';
  expect(lookups(script)).toEqual([
    [key, 0, 'Tea, <player>? 1/2 cup?'],
    [key, 1, 'Sit.'],
  ]);
  expect(script.scenes).toMatchObject([{ path: ['Events', 'Town', 'Event 77'] }]);
});

test('an ID depends on the command and not on its position', () => {
  const ids = (...commands) => read(...commands).lines.map(({ id }) => id);
  expect(ids('speak Pip "Sit."')).toEqual(['Events/77:2336a26a#0']);
  expect(ids('speak Pip "First."', 'speak Pip "Sit."', 'speak Pip "Sit."').slice(1)).toEqual([
    'Events/77:2336a26a#0',
  ]);
});

test.each([
  ['SPEAK  Pip? "A \\"b\\"."', 'Pip', 'A "b".'],
  ['speak Pip Only one word', 'Pip', 'Only'],
  ['speak spouse "Dear."', null, 'Dear.'],
  ['speak Pip "Two\r\nlines."', 'Pip', 'Two lines.'],
])('%j keeps its spelling in the key', (command, speaker, text) => {
  expect(read(command, '-- speak Pip "A comment."').lines).toMatchObject([
    { speaker, text, address: { key: `77:${command}` } },
  ]);
});

test('a gender block gives a key for each gender', () => {
  const { lines } = read('speak Pip "Hi, ${lad^lass}$."', 'speak Pip "Bye."');
  expect(lines.map(({ address, hints }) => [address.key, hints])).toEqual([
    ['77:speak Pip "Hi, lad."', ['If the player is male']],
    ['77:speak Pip "Hi, lass."', ['If the player is female']],
    ['77:speak Pip "Bye."', []],
  ]);
});

test('¦ stays in the key and cuts only its own box', () => {
  const key = '77:speak Pip "Hm.#$b#Sir.¦Madam."';
  expect(lookups(read(key.slice(3)))).toEqual([
    [key, 0, 'Hm.'],
    [key, 1, 'Sir.'],
    [key, 1, 'Madam.'],
  ]);
});

test('forks keep the ID of each event that leads to them, across locations', () => {
  const script = importFiles(
    {
      [TOWN]: {
        '1/': eventOf('fork flag shared'),
        '2/': eventOf('switchEvent shared', 'changeToTemporaryMap Barn', 'fork barn'),
        shared: 'speak Pip "Both."/fork shared',
        stray: 'speak Pip "Lost."',
      },
      '/content/Data/Events/Temp.json': { barn: 'speak Pip "Moo."' },
    },
    [TOWN],
  );
  expect(lookups(script)).toEqual([
    ['1:speak Pip "Both."', 0, 'Both.'],
    ['2:speak Pip "Both."', 0, 'Both.'],
    ['2:speak Pip "Moo."', 0, 'Moo.'],
    [null, 0, 'Lost.'],
  ]);
  expect(script.lines[3].unvoiceable).toContain('No event');
  expect(script.problems).toEqual([]);
});

test('a missing fork is reported', () => {
  expect(read('fork gone').problems).toMatchObject([
    { severity: 'error', file: TOWN, message: expect.stringContaining('the branch "gone"') },
  ]);
});

test('commands inside quickQuestion have their own keys, untrimmed', () => {
  const script = read(
    'quickQuestion #Yes#No(break)emote Pip 4\\speak Pip "Good."(break) speak Pip "Oh."',
  );
  expect(lookups(script)).toEqual([
    ['77:speak Pip "Good."', 0, 'Good.'],
    ['77: speak Pip "Oh."', 0, 'Oh.'],
  ]);
  expect(script.lines[1].hints).toEqual(['After the answer “No”']);
});

test('each part of splitSpeak starts at index 0', () => {
  const { lines } = read('splitSpeak Pip "One.#$b#Two.~Other."');
  expect(lines.map(({ address, text }) => [address.index, address.variant, text])).toEqual([
    [0, 'answer1', 'One.'],
    [1, null, 'Two.'],
    [0, 'answer2', 'Other.'],
  ]);
});

test("replies come from the speaker's file and continue the command's indexes", () => {
  const command = 'speak Pip "$q -1 null#Pie?#$r -1 0 event_yes#Sure"';
  const files = { [TOWN]: { '77/': eventOf(command) }, [PIP]: { event_yes: 'Good.' } };
  expect(lookups(importFiles(files, [TOWN]))).toEqual([
    [`77:${command}`, 0, 'Pie?'],
    [`77:${command}`, 1, 'Good.'],
  ]);
  expect(importFiles(files, [PIP]).lines[0].unvoiceable).toContain('only after a question');
});

test('a translation key stays in the key, and a tag is expanded in it', () => {
  const script = importFiles({
    [TOWN]: {
      '77/': eventOf('speak Pip "Strings\\Pip:hi"', 'speak Pip "[LocalizedText Strings\\Pip:hi]"'),
    },
    '/content/Strings/Pip.json': { hi: 'Yo.' },
  });
  expect(lookups(script)).toEqual([
    ['77:speak Pip "Strings\\Pip:hi"', 0, 'Yo.'],
    ['77:speak Pip "Yo."', 0, 'Yo.'],
  ]);
});

test.each([
  ['speak Pip "One.#$e#Words."', 'the event moves on'],
  ['speak Pip "One.#Words."', 'the event moves on'],
  ['speak Pip "[FarmName]#$b#Words."', 'differs for every player'],
  ['message "Words."', 'a message'],
  ['textAboveHead Pip "Words."', 'a speech bubble'],
  ['question fork1 "Words.#Yes#No"', 'a menu'],
  ['end dialogue Pip "Words."', 'after the event'],
])('%s is unvoiceable', (command, reason) => {
  expect(read(command).lines.at(-1)).toMatchObject({
    text: 'Words.',
    unvoiceable: expect.stringContaining(reason),
  });
});

test('an event that code starts has the ID that the code gives it', () => {
  const events = { PlayerKilled: eventOf('speak Pip "Wake up."') };
  const { lines } = importFiles({ '/content/Data/Events/Mine.json': events, [TOWN]: events });
  expect(lines.map(({ address }) => address.key)).toEqual([
    '-1:speak Pip "Wake up."',
    'PlayerKilled:speak Pip "Wake up."',
  ]);
});
