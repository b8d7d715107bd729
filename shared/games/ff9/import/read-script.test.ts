import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../refusal.ts';
import { mes, read, texts } from '../script.testing.ts';
import { answered } from './formats.testing.ts';

const text = '/mod/FF9_Data/embeddedasset/text';
const mod = {
  '/mod/DictionaryPatch.txt': 'CharacterDefaultName 0 US Big Zed\r\nCharacterDefaultName 0 IT Zeta',
  [`${text}/us/FIELD/71.MES`]: mes('[ZDNE]\n“Hello.”'),
  [`${text}/us/FIELD/71m.mes`]: mes('Tap.'),
  [`${text}/us/battle/2.mes`]: mes('Fang'),
  [`${text}/us/battle/4.mes`]: mes('Goblin'),
  [`${text}/us/etc/follow.mes`]: 'Fire[ENDN]',
  [`${text}/us/item/itm_name.mes`]: 'Potion[ENDN]',
  [`${text}/fr/field/71.mes`]: mes('[ZDNE] :\nSalut.'),
};

test.each(['/mod', text, `${text}/us`, `${text}/us/FIELD`, `${text}/us/FIELD/71.MES`])(
  '%s leads to the field text of the project’s language, with the mod’s party names',
  (path) => {
    expect(read(mod, { paths: [path] }).lines.slice(0, 1)).toMatchObject([
      { id: '71/0', speaker: 'Big Zed', text: 'Hello.', origin: '71', entry: '0', scene: '71' },
    ]);
  },
);

test('a French project reads the French text', () => {
  expect(read(mod, { code: 'FR' })).toMatchObject({
    lines: [{ speaker: 'Djidane', text: 'Salut.' }],
    problems: [],
  });
});

test('a mod gives its zones and battles, and no menus', () => {
  const script = read(mod);
  expect(script.lines.map(({ id }) => id)).toEqual(['71/0', 'battle/2/0', 'battle/4/0']);
  expect(script.problems).toEqual([]);
});

test.each(['/mod', '/mod/battlevoiceeffects.txt'])('%s gives the rules of a bark file', (path) => {
  const rule = '>Hitted Steiner\r\nWhenDamaged\r\nVoicePath:battle/Steiner/Ouch\r\n';
  const { items } = read({ ...mod, '/mod/battlevoiceeffects.txt': rule }, { paths: [path] });
  expect(items).toHaveLength(1);
  expect(JSON.stringify(items)).toContain('Ouch');
});

test('files that hold no zone get one warning', () => {
  const script = read({
    '/f/4.mes': mes('A'),
    '/f/4 - Copy.mes': mes('B'),
    '/f/a.strings': '"a" = "b";',
  });
  expect(script.problems).toMatchObject([
    { message: expect.stringContaining('a.strings, 4 - Copy.mes') },
  ]);
});

test.each([
  ['a number that is no zone', '5', mes('A')],
  ['names at its start', '4', mes('Toad', 'Lick', 'Hop', 'Ribbit!', 'Croak.')],
])('a loose file with %s is asked about', (_, number, content) => {
  const files = { [`/My text/${number}.mes`]: content };
  expect(read(files)).toMatchObject({ lines: [], questions: [{ id: 'holds-my-text' }] });
  const firstId = (holds) => answered(files, { 'holds-my-text': holds }).lines[0].id;
  expect([firstId('field'), firstId('battle')]).toEqual([`${number}/0`, `battle/${number}/0`]);
  expect(read({ [`/field/${number}.mes`]: content }).questions).toEqual([]);
});

test('a folder further up that is named like a language does not count', () => {
  expect(texts(read({ '/home/it/scripts/4.mes': mes('A') }))).toEqual([['4/0', 'A']]);
});

test('an empty file does not cost the other zones', () => {
  const script = read({ '/2.mes': '', '/4.mes': mes('A') });
  expect(script.coverage).toEqual([{ origin: '4', entries: null }]);
  expect(script.problems).toMatchObject([{ severity: 'error', file: '/2.mes' }]);
});

test.each([
  [mod, `${text}/fr`, /is in FR, but this project is in US.*--language FR/],
  [{ '/US/Battle.strings': '' }, '/US', /has no battle numbers.*Translation = 1/],
  [{ '/Follow.mes': '' }, '/', /Follow.mes: It holds no battle messages/],
  [{ '/x/a.txt': '' }, '/x', /no Final Fantasy IX dialogue in \/x/],
])('a path with no script is refused with the way out (%#)', (files, path, message) => {
  expect(() => read(files, { paths: [path] })).toThrow(message);
});

test('scenes are named after places and come in story order', () => {
  const files = Object.fromEntries(
    [290, 9000, 4, 33].map((zone) => [`/Field/${zone}.mes`, mes('A')]),
  );
  expect(read(files).scenes.map(({ path }) => path)).toEqual([
    ['Alexandria', 'Zone 33'],
    ['Evil Forest'],
    ['Cleyra', 'Zone 290'],
    ['Other zones', 'Zone 9000'],
  ]);
});

test('cancelling from the progress callback stops the import', () => {
  const progress = () => {
    throw new Refusal('Cancelled.');
  };
  expect(() => read(mod, { progress })).toThrow(/^Cancelled\.$/);
});

describe('any input gives sound lines or a refusal', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      ...'[STRT=1,1] [ENDN] [TXID=3] [TXID= [LOADMES=a] [LOADMES=4] [PAGE] [CHOO] [ZDNE] [NUMB=1] {ResetTags} [TEXT=0,0] [TBLE=1,] [TIME=9] % & ! {$0004_A_0000} [ ] { } “ ” 「 ─ : " \\ \n \uFFFC Odo'.split(
        ' ',
      ),
    ),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  const soup = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));

  const directive = fc.constantFrom(
    ...'filetype TEXT,filetype TEXT_BATTLE,filetype UITEXT,language us,language en,fileid 0,fileid 3,newtext 0,newtext 1,text 0,text 9,text x,universal 1,enemyname 0,attackname 0,'.split(
      ',',
    ),
  );
  const directives = fc
    .array(fc.tuple(directive, soup), { maxLength: 12 })
    .map((parts) => parts.map(([name, body]) => `#HW ${name}\n${body}\n`).join(''))
    .map((rest) => `#HW filetype TEXT\n#HW language us\n#HW fileid 3\n${rest}`);

  function check(files) {
    let script;
    try {
      script = read(files);
    } catch (error) {
      return expect(error).toBeInstanceOf(Refusal);
    }
    expect(new Set(script.lines.map(({ id }) => id)).size).toBe(script.lines.length);
    for (const { text, placeholders } of script.lines) {
      expect(text).toMatch(/^\S(?:[^\n\uFFFC]*\S)?$/);
      for (const { start, end } of placeholders) {
        expect(text.slice(start, end)).toMatch(/^(?:Zidane|<number>|<name>)$/);
      }
    }
  }

  test.each([
    ['.mes', soup, (input) => ({ '/4.mes': mes(input), '/a.mes': input })],
    ['.strings', soup, (input) => ({ '/0004_A.strings': `"$0004_A_0000" = "${input}";` })],
    ['.resjson', soup, (input) => ({ '/0004_A.resjson': JSON.stringify({ $0004_A_0000: input }) })],
    [
      'battle',
      soup,
      (input) => ({ '/Battle/4.mes': mes('Toad', input), '/Follow.mes': `[TXID=9]${input}[ENDN]` }),
    ],
    ['Hades Workshop', directives, (input) => ({ '/a.txt': input })],
    [
      'barks',
      soup,
      (input) => ({
        '/BattleVoiceEffects.txt': `>Act Vivi ${input}\nVoicePath:${input}\n[Condition]${input}[/Condition]`,
      }),
    ],
    ['bytes', fc.uint8Array(), (input) => ({ '/4.mes': input, '/0002_A.strings': input })],
  ])('%s', async (_, inputs, files) => {
    await fc.assert(
      fc.property(inputs, (input) => void check(files(input))),
      { seed: 9, numRuns: 500 },
    );
  });

  test.each(['[', '{', '“', ' ', '\n', '\\', '[TXID=', '"$0004_'])('a long run of %j', (run) => {
    // A message may have 10,000 characters, and the rest of a file any number.
    const [input, around] = [1400, 100_000].map((times) => `a${run.repeat(times)}a`);
    check({
      '/4.mes': around + mes(input),
      '/0002_A.strings': `${around}"$0002_A_0000" = "${input}";`,
      '/Battle/4.mes': `[STRT=1,1]${input}`,
      '/Follow.mes': `[TXID=9]${input}[ENDN]${around}`,
      '/a.txt': `${around}\n#HW filetype TEXT\n#HW language us\n#HW fileid 3\n#HW text 0\n${input}`,
    });
  });
});

test('a bark file that is not text is refused, and a long row is quoted in part', () => {
  const file = '/BattleVoiceEffects.txt';
  const noise = Uint8Array.from({ length: 4096 }, (_, at) => (at % 64 === 11 ? 62 : at));
  expect(() => read({ [file]: noise })).toThrow(`${file}: This is not a text file.`);
  const { problems } = read({ [file]: `>Act Zidane\n${'x'.repeat(4000)}` });
  expect(problems[0].message).toMatch(/^The rule at line 1: The game passes over "x+…x+"\./);
});
