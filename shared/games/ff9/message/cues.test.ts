import { describe, expect, test } from 'vitest';
import { mes, read } from '../script.testing.ts';

const linesOf = (message, code = 'US') => read({ '/2.mes': mes(message) }, { code }).lines;
const said = (message, code) => linesOf(message, code).map(({ speaker, text }) => [speaker, text]);

describe('speakers', () => {
  test.each([
    ['US', 'Old Odo\n“Nice\n barrel.”', 'Old Odo', 'Nice barrel.'],
    ['US', '[ZDNE]\n“Hi.”', 'Zidane', 'Hi.'],
    ['US', '{Fraya}\n“Hi.”', 'Freya', 'Hi.'],
    ['US', '{Steiner}\n(Not again.)', 'Steiner', '(Not again.)'],
    ['US', 'Odo, Bell Knight IV\n“Sir!”', 'Odo, Bell Knight IV', 'Sir!'],
    ['US', 'Mage No. [NUMB=1]\n“Cards?”', 'Mage No. <number>', 'Cards?'],
    ['US', '???\n“Boo.”', '???', 'Boo.'],
    ['US', '[FEED=2][TEXT=0,0]\n[FEED=4]“Kupo?”', 'Moogle', 'Kupo?'],
    ['US', '[PTY2]\n“Ready.”', 'Party member 2', 'Ready.'],
    ['US', '奥多：\n好桶，\n真好。', '奥多', '好桶，真好。'],
    ['UK', 'Odo:\nHello.', 'Odo', 'Hello.'],
    ['JP', '[ZDNE]\n「いい樽だ\n　とても」', 'ジタン', 'いい樽だとても'],
    ['JP', 'オド\n「いい樽だ', 'オド', 'いい樽だ'],
    ['GR', '[DGGR]:\nSchönes Fass.', 'Lili', 'Schönes Fass.'],
    ['FR', '[ZDNE] :\nPeut-\nêtre.', 'Djidane', 'Peut-être.'],
    ['FR', 'Odo, sonneur du village :\nOui.', 'Odo, sonneur du village', 'Oui.'],
    ['FR', '[VIVI]\nOui.', 'Bibi', 'Oui.'],
    ['IT', '[ZDNE]\n─Bella botte.', 'Gidan', 'Bella botte.'],
    ['ES', '[ZDNE]\n─¡Qué barril!', 'Yitán', '¡Qué barril!'],
  ])('%s: %j is said by %s', (code, message, speaker, text) => {
    expect(said(message, code)).toEqual([[speaker, text]]);
  });

  test.each([
    ['US', 'Dear Odo:\nCome home.', 'Dear Odo: Come home.'],
    ['US', 'From [TEXT=0,1] to [ZDNE]\n\nHe said:\n“Hi.”', 'From <name> to Zidane He said: “Hi.”'],
    ['US', 'Pick your weapon:\nSword or spoon.', 'Pick your weapon: Sword or spoon.'],
    ['US', 'Kweh, kweh!\n(Hello!)', 'Kweh, kweh! (Hello!)'],
    ['US', 'Menu\n────────\nSoup', 'Menu Soup'],
    ['US', '[ZDNE]\nlearned to whistle.', 'Zidane learned to whistle.'],
    ['FR', 'Kwoank\n(Bonjour !)', 'Kwoank (Bonjour !)'],
    ['FR', 'Cher Odo :\nReviens.', 'Cher Odo : Reviens.'],
    ['FR', 'Tour [NUMB=0] :\n[NUMB=1] points', 'Tour <number> : <number> points'],
  ])('%s: %j names nobody', (code, message, text) => {
    expect(said(message, code)).toEqual([[null, text]]);
  });
});

describe('spoken text', () => {
  test.each([
    ['[TAIL=UPR][68C0D8][HSHD]Blue[-] {Cyan}and{White} [b]bold[/b][TIME=30]', 'Blue and bold'],
    ['{W9H1}{Widths 0,1,}{y-4}{Icon+ 3}{IncreaseSignal+}Soup{x58}Hot', 'Soup Hot'],
    ['[SPED=2]...[SPED=-1]', '...'],
    ['A {White Mage} met {Купо} [sic]', 'A White Mage met Купо [sic]'],
    ['Shown[ENDN]Hidden', 'Shown'],
    ['Press {Cross+}{Mobile 3}!', 'Press <button>!'],
    ['“All of it.”', 'All of it.'],
    ['“Soup” by Odo', '“Soup” by Odo'],
    ['Odo\n“Say “soup” twice.”', 'Say “soup” twice.'],
    ['Odo\n"Say "soup" twice."', 'Say "soup" twice.'],
    ['Odo\n“Rest?”\n(Tents: [NUMB=7])', 'Rest? (Tents: <number>)'],
    ['Odo\n“One.”\n“Two.”', 'One. Two.'],
    ['Odo :\n”Soup”\nis my song.', '”Soup” is my song.'],
  ])('%j reads %j', (message, text) => {
    expect(linesOf(message).map((line) => line.text)).toEqual([text]);
  });

  test('marks what the game fills in', () => {
    const [line] = linesOf('[VIVI]\n“[DGGR], take [NUMB=0] {Item 1} to [TEXT=3,0].”');
    expect(line.text).toBe('Dagger, take <number> <item> to <text>.');
    expect(line.placeholders.map(({ start, end }) => [start, end])).toEqual([
      [0, 6],
      [13, 21],
      [22, 28],
      [32, 38],
    ]);
  });

  test.each(['', '[IMME] \n[ICON=3]', '[TBLE=2,]Ann\nBob', '[NUMB=0]', 'Odo\n“”'])(
    '%j gives no line but is counted',
    (message) => {
      expect(read({ '/2.mes': mes(message) })).toMatchObject({ lines: [], entryCount: 1 });
    },
  );
});

test.each([
  ['Run![TIME=60]', [['Closes by itself after 2 s']]],
  ['A[PAGE]B{Time 20}', [['Page 1 of 2'], ['Page 2 of 2', 'Closes by itself after 0.7 s']]],
  ['Wait.[TIME=-1]', [[]]],
])('%j has the hints %j', (message, hints) => {
  expect(linesOf(message).map((line) => line.hints)).toEqual(hints);
});

test('only lines whose speaker comes from a table carry its names', () => {
  const zone = mes(
    '[TBLE=3,8,]Pom\n[68C0D8]Old Tuft\nPom\n',
    '[TEXT=0,0]\n“Save?”\n[CHOO]Yes',
    'Odo\n“Ask [TEXT=0,0].”',
    '[TEXT=7,0]\n“Who am I?”',
  );
  const { lines } = read({ '/2.mes': zone });
  expect(lines.map(({ id, address }) => [id, address.speakerNames])).toEqual([
    ['2/1', ['Pom', 'Old Tuft']],
    ['2/1_0', undefined],
    ['2/2', undefined],
    ['2/3', undefined],
  ]);
});

describe('pages and choices', () => {
  const rows = (message) =>
    linesOf(message).map(({ id, speaker, text, hints }) => [id, speaker, text, hints]);

  test('each page and option is a line', () => {
    expect(rows('Odo\n“One.”[PAGE]“Two?”\n[CHOO][MOVE=18,0]Yes\n[MOVE=18,0]No')).toEqual([
      ['2/0_P0', 'Odo', 'One.', ['Page 1 of 2']],
      ['2/0_P1', 'Odo', 'Two?', ['Page 2 of 2']],
      ['2/0_P1_0', null, 'Yes', ['Page 2 of 2', 'Choice 1 of 2']],
      ['2/0_P1_1', null, 'No', ['Page 2 of 2', 'Choice 2 of 2']],
    ]);
  });

  test.each([
    ['{NewPage}Two.', ['2/0_P1']],
    ['One.{NewPage}', ['2/0_P0']],
    ['{Choice}Yes\n\nNo', ['2/0_0', '2/0_2']],
    ['Shop\n{Tab}Not an option', ['2/0']],
    ['{Choice}Yes\nNo\n{ResetTags}Think well.', ['2/0', '2/0_0', '2/0_1']],
  ])('%j gives %j', (message, ids) => {
    expect(linesOf(message).map(({ id }) => id)).toEqual(ids);
  });
});
