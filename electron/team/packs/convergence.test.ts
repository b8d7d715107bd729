import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { changesTo } from '../../../shared/script/decision.ts';
import { testProject } from '../../project/project.testing.ts';
import { lineChanges } from '../../script/line-changes.ts';
import { allLines } from '../../script/list-lines.ts';
import { allTakes, takesOfLine } from '../../takes/list-takes.ts';
import { moveChanges, pickChanges, verdictChanges } from '../../takes/take-changes.ts';
import { castChanges } from '../casting.ts';
import { contentOf, merge, open, send } from './packs.testing.ts';

const LINES = ['Odo: One.', 'Odo: Two.', 'Odo: One.', 'Sedge: Three.'];
const DAY = 86_400_000;
const ACTIONS = [
  'record',
  'record',
  'pick',
  'approve',
  'retake',
  'bin',
  'move',
  'separate',
  'rename',
  'merge names',
  'import',
  'send',
  'receive',
] as const;

afterEach(() => void vi.useRealTimers());

async function act(copy, action: (typeof ACTIONS)[number], n: number, packs: string[]) {
  const { db, decide } = copy;
  const among = (all) => all[n % all.length];
  const line = among(allLines(db)).id;
  const take = among(takesOfLine(db, line))?.id;
  if (action === 'record') await copy.record(line, tone(200 + n, 0.05, 8000));
  if (action === 'separate') await decide(lineChanges(db, [line], { separate: n % 3 > 0 }));
  if (action === 'rename')
    await decide(lineChanges(db, [line], { speaker: among(['Odo', 'Sedge', 'Pip']) }));
  if (action === 'merge names') {
    const [name, mergedInto] = n % 2 ? ['Odo', 'Sedge'] : ['Sedge', 'Odo'];
    await decide(changesTo('character', name, { mergedInto }));
  }
  if (action === 'import')
    await copy.importZones({ 2: [...LINES.slice(0, 1 + (n % 4)), `Odo: Take ${n % 3}.`] });
  if (action === 'send') packs.push((await send(copy)).file);
  if (action === 'receive' && packs.length > 0) await merge(copy, among(packs));
  if (!take) return;
  if (action === 'pick') await decide(pickChanges(db, line, take));
  if (action === 'approve') await decide(verdictChanges(db, line, take, { kind: 'approved' }));
  if (action === 'retake')
    await decide(verdictChanges(db, line, take, { kind: 'retake', note: `${n}` }));
  if (action === 'bin') await decide(changesTo('take', take, { binned: n % 3 > 0 }));
  if (action === 'move') await decide(moveChanges(db, take, allLines(db).at(-1).id));
}

const history = fc.record({
  skews: fc.array(fc.constantFrom(0, 0, -400 * DAY, -1, 3 * DAY), { minLength: 3, maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...ACTIONS), fc.nat(500)), {
    minLength: 25,
    maxLength: 40,
  }),
  shuffles: fc.array(fc.nat(), { minLength: 60, maxLength: 60 }),
});

test('three copies with skewed clocks agree after merging all packs twice, in any order', async () => {
  await fc.assert(
    fc.asyncProperty(history, async ({ skews, steps, shuffles }) => {
      // The clocks stand still, so that stamps often tie.
      const setClock = (copy: number) => vi.setSystemTime(1_800_000_000_000 + skews[copy]);
      setClock(0);
      const original = await testProject({ 2: LINES });
      const { file } = await send(original);
      const copies = [original, await open(file, 'Bo'), await open(file, 'Cy')];
      const packs: string[] = [];
      for (const [copy, action, n] of steps) {
        setClock(copy);
        await act(copies[copy], action, n, packs);
      }
      const takes = new Set(copies.flatMap(({ db }) => allTakes(db).map(({ id }) => id)));
      for (const copy of copies) packs.push((await send(copy)).file);

      let drawn = 0;
      for (const copy of copies) {
        const order = [...packs, ...packs].map((pack) => ({ pack, at: shuffles[drawn++ % 60] }));
        for (const { pack } of order.sort((a, b) => a.at - b.at)) await merge(copy, pack);
      }
      const [first, ...others] = copies.map(contentOf);
      expect(others).toEqual([first, first]);
      expect(new Set(first.takes.map(({ id }) => id))).toEqual(takes);
    }),
    { seed: 6, numRuns: 10, endOnFailure: true },
  );
});

test("a director whose clock is behind still has the last word on an actor's pick", async () => {
  vi.setSystemTime('2020-01-01');
  const director = await testProject({ 2: LINES });
  await director.decide(castChanges(director.db, 'Odo', 'Bo'));
  const actor = await open((await send(director, { actor: 'Bo' })).file);
  vi.setSystemTime('2040-01-01');
  const [first, second] = [
    await actor.record('2/1', tone(200)),
    await actor.record('2/1', tone(300)),
  ];
  await actor.decide(pickChanges(actor.db, '2/1', second));
  const { file } = await send(actor);

  vi.setSystemTime('2020-01-02');
  await merge(director, file);
  await director.decide(pickChanges(director.db, '2/1', first));
  await merge(actor, (await send(director, { actor: 'Bo' })).file);
  expect([director.picked('2/1'), actor.picked('2/1')]).toEqual([first, first]);
});
