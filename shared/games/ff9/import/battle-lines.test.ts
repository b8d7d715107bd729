import { expect, test } from 'vitest';
import { mes, read, texts } from '../script.testing.ts';

const battle = (entries, code = 'US') => read({ '/Battle/4.mes': mes(...entries) }, { code });
const shown = ({ lines }) => lines.filter(({ optional }) => !optional).map(({ text }) => text);

test('a battle is numbered over names and messages together, under its first enemy', () => {
  const script = battle(['Toad King', 'Lick', '[NUMB=0]', 'Kneel,[PAGE] fly!']);
  expect(script.lines).toMatchObject([
    { id: 'battle/4/0', optional: true, hints: ['Enemy or attack name'] },
    { id: 'battle/4/1', optional: true },
    { id: 'battle/4/3', text: 'Kneel, fly!', address: { kind: 'battle', battle: 4, index: 3 } },
  ]);
  expect(script.scenes).toMatchObject([{ path: ['Battles', 'Toad King', 'Battle 4'] }]);
  expect(script.coverage).toEqual([{ origin: 'battle/4', entries: null }]);
});

test.each([
  ['Toad|Lv. 5 Croak|Hop', ''],
  ['Toad|Lick|Begone!|Too late|Ha.', 'Begone!|Too late|Ha.'],
  ['Toad|Take that!|Lick|Hop|Splash|Ow...', 'Take that!|Ow...'],
  ['Toad|Lick|I want more flies|Ow!', 'I want more flies|Ow!'],
  ['???|Lick|Hop|Nap', ''],
  ['カエル|なめる|おまえたちをここから先へは通さない', 'おまえたちをここから先へは通さない'],
])('of %s, the messages are "%s"', (entries, messages) => {
  expect(shown(battle(entries.split('|'))).join('|')).toBe(messages);
});

test.each([
  ['US', '[ZDNE] “Duck!”', 'Zidane', 'Duck!'],
  ['US', 'Old Odo\n“Duck!”', 'Old Odo', 'Duck!'],
  ['UK', 'Odo: [VIVI], duck!', 'Odo', 'Vivi, duck!'],
  ['JP', '[ZDNE]「ふせろ」', 'ジタン', 'ふせろ'],
  ['GR', '[DGGR]: Runter!', 'Lili', 'Runter!'],
  ['FR', 'Odo : Baisse-toi !', 'Odo', 'Baisse-toi !'],
  ['IT', '[ZDNE] ─Giù!', 'Gidan', 'Giù!'],
  ['ES', 'Odo\n─¡Abajo!', 'Odo', '¡Abajo!'],
  ['US', 'Tell Odo “hello” for me!', null, 'Tell Odo “hello” for me!'],
  ['FR', 'Pris : Navets', null, 'Pris : Navets'],
  ['FR', 'Reste : [NUMB=0] !', null, 'Reste : <number> !'],
])('%s: %j is said by %s', (code, entry, speaker, text) => {
  expect(battle(['Toad', entry], code).lines[1]).toMatchObject({ speaker, text });
});

const follow = `${'Fire[ENDN]'.repeat(8)}1Ready![ENDN]1Behind you![ENDN]1[ENDN]0[VIVI] lost % and & Gil.[ENDN]4All over...[ENDN]`;

test('common messages lose their priority, mark their blanks and leave out the elements', () => {
  const script = read({ '/Etc/Follow.mes': follow });
  expect(texts(script)).toEqual([
    ['battle/general/8', 'Ready!'],
    ['battle/general/9', 'Behind you!'],
    ['battle/general/11', 'Vivi lost <name> and <number> Gil.'],
    ['battle/general/12', 'All over...'],
  ]);
  expect(script.lines[2].placeholders).toHaveLength(3);
});

test('a mod replaces chosen common messages', () => {
  const files = { '/a/Follow.mes': follow, '/b/follow.mes': '[TXID=9]2Look out![ENDN]1Cut sho' };
  const script = read(files, { paths: ['/a', '/b'] });
  expect(shown(script).slice(0, 3)).toEqual([
    'Ready!',
    'Look out!',
    'Vivi lost <name> and <number> Gil.',
  ]);
  expect(script.problems).toMatchObject([{ severity: 'error', file: '/b/follow.mes' }]);
});

test('the notices that battles repeat have one speaker', () => {
  const { lines } = read({
    '/Etc/Follow.mes': follow,
    '/Battle/4.mes': mes('Toad', 'All over...', 'Behind you!', 'Stronger!', 'Ribbit!'),
  });
  expect(lines.filter(({ speaker }) => speaker === 'Battle notice').map(({ id }) => id)).toEqual([
    'battle/4/1',
    'battle/4/2',
    'battle/4/3',
  ]);
});

test('a battle may end in a tag, and takes no fragment from the zones', () => {
  const script = read({
    '/Battle/4.mes': '[LOADMES=Shared][STRT=0,1]HP [NUMB=0]',
    '/Battle/Shared.mes': mes('Toad'),
    '/Field/Shared.mes': mes('A', 'B'),
    '/Field/4.mes': '[LOADMES=Shared]',
  });
  expect(script.lines.map(({ id }) => id)).toEqual(['4/0', '4/1', 'battle/4/0', 'battle/4/1']);
  expect(script.problems).toEqual([]);
});
