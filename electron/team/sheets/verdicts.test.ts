import { expect, test } from 'vitest';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { changesTo } from '../../../shared/script/decision.ts';
import { takeById } from '../../takes/list-takes.ts';
import { sheetProject } from './sheets.testing.ts';

/** A sheet of line 2/1, made when it had one take. */
async function reviewed(cells: Record<string, string>) {
  const work = await sheetProject();
  const heard = await work.record('2/1');
  const [row] = await work.rows({ speaker: 'Mira' });
  const verdictOf = (take: string) => takeById(work.db, take).verdict;
  return { ...work, heard, verdictOf, sheet: [{ ...row, ...cells }] };
}

test.each([
  [{ Verdict: 'OK!' }, { kind: 'approved' }],
  [{ Verdict: 're-take' }, { kind: 'retake', note: '' }],
  [{ 'Retake note': 'Slower' }, { kind: 'retake', note: 'Slower' }],
])('%j goes to the take that was heard, not to a newer one', async (cells, verdict) => {
  const { bring, record, sheet, heard, verdictOf } = await reviewed(cells);
  const newer = await record('2/1', tone(550));
  await bring(sheet);
  expect([verdictOf(heard), verdictOf(newer)]).toEqual([verdict, null]);
});

test("an approval does not withdraw the studio's later one", async () => {
  const { bring, record, decide, sheet, picked } = await reviewed({ Verdict: 'Approved' });
  const newer = await record('2/1', tone(550));
  await decide(changesTo('take', newer, { verdict: { kind: 'approved' } }));
  expect((await bring(sheet)).problems).toEqual([expect.stringContaining('approved another take')]);
  expect(picked('2/1')).toBe(newer);
});

test('an approval does not carry over to new words', async () => {
  const { bring, importZones, sheet, statuses } = await reviewed({ Verdict: 'Approved' });
  await importZones({ 2: ['Odo: Good morning.', 'Mira: The café is open.'] });
  expect((await bring(sheet)).problems).toEqual([expect.stringContaining('have changed since')]);
  expect(statuses()['2/1']).toBe('changed');
});

test('an emptied verdict is taken back, and an edited note keeps its place', async () => {
  const { bring, rows, decide, heard, verdictOf } = await reviewed({});
  await decide(changesTo('take', heard, { verdict: { kind: 'retake', note: 'Pop', at: 0.5 } }));
  await bring([{ ...(await rows())[1], 'Retake note': 'Click' }]);
  expect(verdictOf(heard)).toEqual({ kind: 'retake', note: 'Click', at: 0.5 });
  await bring([{ ...(await rows())[1], Verdict: '' }]);
  expect(verdictOf(heard)).toBeNull();
});

test('with no code, a verdict needs a line with exactly one take', async () => {
  const { bring, record } = await reviewed({});
  await record('2/2');
  await record('2/2', tone(550));
  expect(await bring('ID,Verdict\n2/0,yes\n2/1,yes\n2/2,yes')).toMatchObject({
    edits: ['Verdict on 2/1: Approved'],
    problems: [expect.stringContaining('no take'), expect.stringContaining('several takes')],
  });
});
