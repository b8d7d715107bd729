import { expect, test } from 'vitest';
import { closingOf, speakerTableOf } from './window.ts';

test.each([
  ['Hi.[ENDN]', { by: 'player' }],
  ['Hi.[TIME=60]', { by: 'timer', seconds: 2 }],
  ['Hi.{Time 45}', { by: 'timer', seconds: 1.5 }],
  ['Hi.[TIME=15][TIME=-1]', { by: 'timer', seconds: 0.5 }],
  ['Hi.[INCS][TIME=-1]', { by: 'script' }],
  ['Hi.{IncreaseSignal}', { by: 'script' }],
  ['Hi.{IncreaseSignal+}', { by: 'player' }],
  ['Hi.[TIME=-1][TIME=0]', { by: 'player' }],
  ['Hi.[ENDN][TIME=60]', { by: 'player' }],
])('%j closes %j', (source, closing) => {
  expect(closingOf(source)).toEqual(closing);
});

test.each([
  ['[STRT=9,2][FEED=2][TEXT=0,0]\n“Kupo?”', 0],
  ['{W9H2}{Text 3,1} :\nCoâ.', 3],
  ['From [TEXT=0,1] to [ZDNE]\nHello.', null],
  ['[TEXT=0,1][ZDNE]\nHello.', null],
  ['Odo\n“Ask [TEXT=0,1].”\n', null],
  ['[TEXT=0,1]', null],
])('the name above %j comes from table %j', (source, table) => {
  expect(speakerTableOf(source)).toBe(table);
});
