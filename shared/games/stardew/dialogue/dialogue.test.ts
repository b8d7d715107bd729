import { describe, expect, test } from 'vitest';
import { importFiles, PIP } from '../script.testing.ts';

const replies = { yes: 'Good.#$b#Eat.', no: 'Pity.', old: 'Asked.#$b#Before.' };
const strings = {
  '/content/Strings/Pip.json': {
    hi: 'Yo.#$b#Hey.',
    loop: '[LocalizedText Strings\\Pip:loop]',
    hello: 'Hello, {0}.',
  },
};

const read = (source, others = {}) =>
  importFiles({ [PIP]: { Mon: source, ...replies, ...others }, ...strings });
const linesOf = (source, others?) =>
  read(source, others).lines.filter(({ entry }) => entry === 'Mon');
const playable = (lines) =>
  lines
    .filter((line) => !line.unvoiceable)
    .map(({ id, text }) => `${id.split('#')[1]} ${text}`)
    .join(' / ');

describe('indexes and variants', () => {
  test.each([
    ['Morning.$h', '0 Morning.'],
    ['One.#$b#Two.#$e#Three.', '0 One. / 1 Two. / 2 Three.'],
    ['One.#Two.', '0 One. / 1 Two.'],
    ['#$b#One.##$b#Two.#', '0 One. / 1 Two.'],
    ['One.#$b#?#$b#Two.', '0 One. / 1 Two.'],
    ['One.#$b#...#$b#Two.', '0 One. / 1 ... / 2 Two.'],
    ['One.# $b#Two.', '0 One. / 1 $b / 2 Two.'],
    ['One.#$b Lost.#Two.', '0 One. / 1 Two.'],
    ['One.#$b#$h#$b#Two.', '0 One. / 2 Two.'],
    ['One.#$b#$action AddMoney 5#Two.', '0 One. / 2 Two.'],
    ['$t pie 3#One.', '1 One.'],
    ['One.#$b#$v 900 false#$b#Two.', '0 One. / 2 Two.'],
    ['One.$k#$e#Two.', '0 One.'],
    ['One.#$k#Two.', '0 One. / 1 Two.'],
    ['Sir.^Madam.#$b#Tea?', '0~male Sir. / 0~female Madam. / 1 Tea?'],
    ['Hm.#$b#Sir.^Oh.#$b#Madam.', '0 Hm. / 1~male Sir. / 1~female Oh. / 2 Madam.'],
    ['Hm.#$b#Sir.¦Madam.', '0~male Hm. / 0~female Madam. / 1 Sir.'],
    ['Good ${lad^lass}$!$7', '0~male Good lad! / 0~female Good lass!'],
    [
      '${Sir.#$b#Sit.^Madam.}$#$b#Tea?',
      '0~male Sir. / 0~female Madam. / 1~male Sit. / 1~female Tea? / 2 Tea?',
    ],
    ['Calm.#$b#Week.||Busy.', '0~week1 Calm. / 1 Week. / 0~week2 Busy.'],
    ['$c 0.5#Heads.#Tails.#$e#Done.', '0~chance Heads. / 0~not-chance Tails. / 1 Done.'],
    [
      '$c 0.5#Heads.#Tails.#Extra.#Done.',
      '0~chance Heads. / 0~not-chance Tails. / 1~chance Done. / 1~not-chance Extra. / 2 Done.',
    ],
    [
      '$1 pie1#First.$k#$e#Again.#$b#Still.',
      '0~first-pie1 First. / 0~not-first-pie1 Again. / 1 Still.',
    ],
    ['$d bus#Fixed.#$b#Ride!|Broken.', '0~bus Fixed. / 0~not-bus Broken. / 1 Ride!'],
    ['$d kent#Home.#Away.#$b#Lost.', '0~kent Home. / 0~not-kent Away.'],
    ['$p 71#Yes!|No.#$b#Pity.', '0~said-71 Yes! / 0~not-said-71 No. / 1 Pity.'],
    ['$query SEASON winter#Cold.#$b#Brr.|Warm.', '0~query Cold. / 0~not-query Warm. / 1 Brr.'],
    [
      'Hi.#$q 71/72 old#Pie?#$r 71 10 yes#Sure#$r 72 0 no#Nope',
      '0 Hi. / 1~answered-71 Asked. / 1~not-answered-71 Pie? / 2~answered-71 Before. / 2~reply-yes Good. / 3 Eat. / 2~reply-no Pity.',
    ],
    ["$y 'Pie?_Sure_Good.*Eat._Nope_Pity.'", '0 Pie?'],
    ['%Pip is asleep.#$b#Hi, @!', '0 Pip is asleep. / 1 Hi, <player>!'],
    ['Take this.[128]$h#$b#For %farm.%fork', '0 Take this. / 1 For <farm>.'],
    ['[LocalizedText Strings\\Pip:hi]#$b#Bye.', '0 Yo. / 1 Hey. / 2 Bye.'],
    ['$m pie#Yes.|No.#$b#Tea?', '0~mail-pie Yes. / 0~not-mail-pie No. / 1 Tea?'],
    ['Hm.#$b#$m pie#Yes.|No.', '0 Hm. / 1~mail-pie Yes. / 1~not-mail-pie No.'],
    ['$h Hello there.#$b#$eIt is late.#$b#$7 Go.', '0 Hello there. / 1 It is late. / 2 Go.'],
    ['$d moon#Never.|Always.', '0 Always.'],
    ['$query SEASON winter#Either way.', '0 Either way.'],
    ['$c 1#Always.#Never.', '0 Always.'],
    [
      '[LocalizedText Strings/pip:hello [GenderedText sir [EscapedText my lady]]]',
      '0~male Hello, sir. / 0~female Hello, my lady.',
    ],
    ['[LocalizedText Strings/Pip:hello [CharacterName Pip]]', '0 Hello, <game text>.'],
  ])('%s plays as %s', (source, expected) => {
    expect(playable(linesOf(source))).toBe(expected);
    expect(read(source).problems).toEqual([]);
  });

  test.each(['$z', '$shop', '$vote', '$Ann.Pip_Wave'])(
    'no box after %s has a guessed index',
    (word) => {
      const lines = linesOf(`One.#$b#${word} pie 3#Two.`);
      expect(lines.map(({ text, unvoiceable }) => [text, unvoiceable])).toEqual([
        ['One.', null],
        ['Two.', expect.stringContaining(`it follows ${word},`)],
      ]);
    },
  );

  test('a marriage file cuts at ¦ in each piece, not across the whole entry', () => {
    const { lines } = importFiles({
      '/content/Characters/Dialogue/MarriageDialoguePip.json': { Mon: 'Hm.#$b#Sir.¦Madam.' },
    });
    expect(playable(lines)).toBe('0 Hm. / 1~male Sir. / 1~female Madam.');
  });
});

describe('what the actor sees', () => {
  test.each([
    ['Hello.$h', 'Hello.', ['Happy']],
    ['Hello.$2', 'Hello.', ['Sad']],
    ['Hello.$11', 'Hello.', ['Portrait 11']],
    ['Oh.$a Well.$s', 'Oh. Well.', ['Sad']],
    ['%Pip hums.', 'Pip hums.', ['Narration']],
    ['%pet is asleep.', '<pet> is asleep.', []],
    ['Hi, %endearmentlower.%noturn', 'Hi, <pet name>.', []],
    ['Yum.%revealtaste:Pip:207', 'Yum.', []],
    ['Yum.%revealtastePip207 Really.', 'Yum. Really.', []],
    ['Here.[(O)128 (O)129] [Aside] *sigh*', 'Here. [Aside] *sigh*', []],
    ['flag}Hi {there, {0}.', 'Hi there, <game text>.', []],
    ['On [FarmName] in [Season].', 'On <farm> in <game text>.', []],
    ['$eTwo\n lines, 50% off.', 'Two lines, 50% off.', []],
  ])('%s reads as %s', (source, text, hints) => {
    expect(linesOf(source)).toMatchObject([{ text, hints }]);
  });

  test('placeholders are marked where they stand', () => {
    expect(linesOf('Hi, @!')[0].placeholders).toEqual([
      { start: 4, end: 12, note: "The player's name" },
    ]);
  });

  test('a box that only some players see says so', () => {
    expect(linesOf('Hm.#$b#Sir.¦Madam.')[2]).toMatchObject({
      text: 'Sir.',
      hints: ['If the player is male'],
      address: { variant: null },
    });
  });

  test('a reply names the answer, and says that it is silent unless chosen', () => {
    expect(linesOf('$q -1 null#Pie?#$r -1 0 yes#Sure#$r -1 0 no#Nope').at(-1).hints).toEqual([
      'After the answer “Nope”',
      'Silent unless the director chooses it: other texts share its slot',
    ]);
  });
});

describe('what can never play', () => {
  test('a box after $k', () => {
    expect(linesOf('One.$k#$e#Two.')[1].unvoiceable).toContain('$k');
  });

  test('the replies of $y have no key', () => {
    const [, ...answers] = linesOf("$y 'Pie?_Sure_Good.*Eat **it**._Nope_Pity.'");
    expect(answers.map(({ text, address }) => [text, address.key])).toEqual([
      ['Good.', null],
      ['Eat *it*.', null],
      ['Pity.', null],
    ]);
    expect(answers.filter(({ unvoiceable }) => !unvoiceable)).toEqual([]);
  });

  test('an entry that is only a reply, unless the calendar picks it too', () => {
    const { lines } = read('$q 1 Tue#Pie?#$r 1 0 no#Nope', { Tue: 'Again?' });
    expect(lines.filter(({ unvoiceable }) => unvoiceable).map(({ entry }) => entry)).toEqual([
      'no',
    ]);
  });
});

describe('faulty entries', () => {
  test.each([
    ['One.#$r 5', 'warning', 'has a $r without', '0 One.'],
    ['One.#$d bus#A.|B.', 'warning', 'not at its start', '0 One.'],
    ['$d bus#Only.', 'warning', 'no second text', '0 Only.'],
    ['$d bus#$d bus#A.|$d bus#B.', 'warning', 'never ends', ''],
    ['$q 1 Mon#Pie?', 'warning', 'never ends', '0 Pie?'],
    ['$q -1 null#Pie?#$r -1 0 lost#Sure', 'error', 'needs the entry "lost"', '0 Pie?'],
    ['[LocalizedText Strings\\Gone:hi]#Bye.', 'error', 'needs the text Strings\\Gone:hi', ''],
    ['[LocalizedText Strings\\Pip:loop]', 'error', 'Strings\\Pip:loop', ''],
  ])('%s is reported', (source, severity, cause, expected) => {
    expect(read(source).problems).toEqual([
      { severity, file: PIP, message: expect.stringContaining(cause) },
    ]);
    expect(playable(linesOf(source))).toBe(expected);
  });

  test('an entry with too many variants is reported, and none of it counts as certain', () => {
    const source = '$c 0.5#Heads.#Tails.#$e#'.repeat(12);
    expect(read(source).problems[0].message).toContain('too many variants');
    expect(linesOf(source)[0].address.appearances.map(({ alone }) => alone)).toEqual([
      false,
      false,
    ]);
  });

  test('a reply that asks its question again ends', () => {
    const ask = '$q -1 null#Sure?#$r -1 0 again#What?#$r -1 0 no#Nope';
    expect(linesOf(ask, { again: ask }).map(({ text }) => text)).toEqual([
      'Sure?',
      'Sure?',
      'Pity.',
      'Pity.',
    ]);
  });
});
