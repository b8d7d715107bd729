import { expect, test } from 'vitest';
import { closingOf } from './window.ts';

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
