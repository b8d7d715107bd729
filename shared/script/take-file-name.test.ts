import { expect, test } from 'vitest';
import { takeFileName } from './take-file-name.ts';

test.each([
  ['290/353', '290-353-dngv'],
  ['290/373_0', '290-373-0-hzzm'],
  ['battle/4/10', 'battle-4-10-ndbg'],
  ['Characters/Dialogue/Pierre:fall_Mon#1~female', 'pierre-fall-mon-1-female-dpmm'],
  ['Characters/Dialogue/Odo:AcceptGift_(O)*#0', 'odo-acceptgift-o-0-jqfr'],
  ['猫:朝', 'line-wtvvsdn'],
  [
    'Data/Events/Town:12/f Odo 500/t 600 1200/w sunny#3',
    'town-12-f-odo-500-t-600-1200-w-s-vwwrzmf',
  ],
])('%s is recorded as %s', (id, name) => {
  expect(takeFileName(id)).toBe(name);
});

test('IDs that differ only in case, punctuation, folder or script have different names', () => {
  const ids = ['a/Odo:Mon#1', 'a/Odo:mon#1', 'a/Odo:Mon_1', 'b/Odo:Mon#1', 'a/猫:x', 'a/犬:x'];
  expect(new Set(ids.map((id) => takeFileName(id).toLowerCase())).size).toBe(6);
});
