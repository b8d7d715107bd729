import { afterEach, describe, expect, test, vi } from 'vitest';
import { changesTo } from '../../shared/script/decision.ts';
import { testProject } from '../project/project.testing.ts';
import { lineChanges } from '../script/line-changes.ts';
import { allLines } from '../script/list-lines.ts';
import { mergeChanges } from '../script/merge-characters.ts';
import { allTakes, strayTakes } from '../takes/list-takes.ts';
import { moveChanges, pickChanges, verdictChanges } from '../takes/take-changes.ts';

const APPROVED = { kind: 'approved' } as const;

afterEach(() => void vi.useRealTimers());

describe('the take that stands for a line', () => {
  test('is the newest, until someone picks another', async () => {
    const { db, record, decide, picked } = await testProject({ 2: ['Hello.'] });
    const [first, second] = [await record('2/0'), await record('2/0')];
    expect(picked('2/0')).toBe(second);
    const undo = await decide(pickChanges(db, '2/0', first));
    expect(picked('2/0')).toBe(first);
    await decide(undo);
    expect(picked('2/0')).toBe(second);
  });

  test('stays the approved one when more are recorded', async () => {
    const { db, record, decide, picked, statuses } = await testProject({ 2: ['Hello.'] });
    const good = await record('2/0');
    await decide(verdictChanges(db, '2/0', good, APPROVED));
    await record('2/0');
    expect([picked('2/0'), statuses()['2/0']]).toEqual([good, 'approved']);
  });

  test('is the only approved one', async () => {
    const { db, record, decide } = await testProject({ 2: ['Hello.'] });
    for (const take of [await record('2/0'), await record('2/0')]) {
      await decide(verdictChanges(db, '2/0', take, APPROVED));
    }
    expect(allTakes(db).map(({ verdict }) => verdict)).toEqual([null, APPROVED]);
  });

  test('asks for a retake until a new one is recorded', async () => {
    const { db, record, decide, statuses } = await testProject({ 2: ['Hello.'] });
    await decide(
      verdictChanges(db, '2/0', await record('2/0'), { kind: 'retake', note: 'Slower' }),
    );
    expect(statuses()).toEqual({ '2/0': 'retake' });
    await record('2/0');
    expect(statuses()).toEqual({ '2/0': 'recorded' });
  });

  test('comes back from the bin with its approval', async () => {
    const { db, record, decide, statuses } = await testProject({ 2: ['Hello.'] });
    const take = await record('2/0');
    await decide(verdictChanges(db, '2/0', take, APPROVED));
    const undo = await decide(changesTo('take', take, { binned: true }));
    expect(statuses()).toEqual({ '2/0': 'unrecorded' });
    await decide(undo);
    expect(statuses()).toEqual({ '2/0': 'approved' });
  });

  test('follows the later action when the clock has gone back', async () => {
    const { db, record, decide, picked } = await testProject({ 2: ['Hello.'] });
    const [first] = [await record('2/0'), await record('2/0')];
    vi.setSystemTime('2001-01-01');
    await decide(pickChanges(db, '2/0', first));
    expect(picked('2/0')).toBe(first);
  });
});

describe('a recording is shared', () => {
  const REPEATED = { 2: ['Mog: Kupo!', 'Odo: Kupo!', 'Kupo!'], 3: ['Mog: Kupo!', 'Kupo!'] };

  test('by lines with the same speaker and text, but not by lines that name nobody', async () => {
    const { record, statuses } = await testProject(REPEATED);
    await record('2/0');
    await record('2/2');
    expect(statuses()).toEqual({
      '2/0': 'recorded',
      '2/1': 'unrecorded',
      '2/2': 'recorded',
      '3/0': 'recorded',
      '3/1': 'unrecorded',
    });
  });

  test('with a line that is given the same speaker', async () => {
    const { db, record, decide, picked } = await testProject(REPEATED);
    const take = await record('2/0');
    await decide(lineChanges(db, ['3/1'], { speaker: 'Mog' }));
    expect(picked('3/1')).toBe(take);
  });

  test('until a line is separated, which leaves the take to the others', async () => {
    const { db, record, decide, picked } = await testProject(REPEATED);
    const shared = await record('2/0');
    await decide(verdictChanges(db, '2/0', shared, APPROVED));
    await decide(lineChanges(db, ['2/0'], { separate: true }));
    expect([picked('2/0'), picked('3/0')]).toEqual([null, shared]);

    const own = await record('2/0');
    await decide(verdictChanges(db, '2/0', own, APPROVED));
    expect([picked('2/0'), picked('3/0')]).toEqual([own, shared]);

    await decide(lineChanges(db, ['2/0'], { separate: false }));
    expect([picked('2/0'), picked('3/0')]).toEqual([shared, shared]);
  });
});

describe('importing again', () => {
  test('marks a line whose words changed, and leaves its old twin approved', async () => {
    const { db, record, decide, importZones, statuses } = await testProject({
      2: ['Mog: Hello.', 'Mog: Hello.'],
    });
    const take = await record('2/0');
    await decide(verdictChanges(db, '2/0', take, APPROVED));
    expect(await importZones({ 2: ['Mog: Good day.', 'Mog: Hello.', 'New.'] })).toMatchObject({
      added: 1,
      changed: 1,
      gone: 0,
    });
    expect(statuses()).toEqual({ '2/0': 'changed', '2/1': 'approved', '2/2': 'unrecorded' });
    await record('2/0');
    expect(statuses()).toMatchObject({ '2/0': 'recorded', '2/1': 'approved' });
  });

  test('keeps the take of a line that has gone, and gives it back when the line returns', async () => {
    const { db, record, importZones, statuses } = await testProject({ 2: ['A.', 'B.'], 3: ['C.'] });
    const take = await record('2/1');
    expect(await importZones({ 2: ['A.'] })).toMatchObject({ gone: 1, strayTakes: 1 });
    expect(statuses()).toEqual({ '2/0': 'unrecorded', '3/0': 'unrecorded' });
    expect(strayTakes(db)).toMatchObject([{ id: take, line: '2/1', text: 'B.' }]);

    await importZones({ 2: ['A.', 'B.'] });
    expect([statuses()['2/1'], strayTakes(db)]).toEqual(['recorded', []]);
  });

  test('lets a stray take be attached to another line', async () => {
    const { db, record, decide, importZones, statuses } = await testProject({ 2: ['A.', 'B.'] });
    const take = await record('2/1');
    await importZones({ 2: ['B!'] });
    await decide(moveChanges(db, take, '2/0'));
    expect([statuses(), strayTakes(db)]).toEqual([{ '2/0': 'recorded' }, []]);
  });

  test('keeps what people decided', async () => {
    const { db, decide, importZones, statuses } = await testProject({ 2: ['A.'] });
    await decide(lineChanges(db, ['2/0'], { skipped: true }));
    await importZones({ 2: ['A, again.'] });
    expect(statuses()).toEqual({ '2/0': 'skipped' });
  });
});

describe('merging two names', () => {
  const speakers = (db) => allLines(db).map(({ speaker }) => speaker);

  test('makes one character of them, in later imports too, until it is undone', async () => {
    const { db, record, decide, importZones, picked } = await testProject({
      2: ['Garnet: Yes.', 'Dagger: Yes.', 'Hm.'],
    });
    await decide(lineChanges(db, ['2/2'], { speaker: 'Garnet' }));
    const take = await record('2/0');
    const undo = await decide(mergeChanges(db, 'Garnet', 'Dagger'));
    await importZones({ 3: ['Garnet: No.'] });
    expect([speakers(db), picked('2/1')]).toEqual([['Dagger', 'Dagger', 'Dagger', 'Dagger'], take]);
    await decide(undo);
    expect([speakers(db), picked('2/1')]).toEqual([['Garnet', 'Dagger', 'Garnet', 'Garnet'], null]);
  });

  test('each way, as two copies might, still gives one character', async () => {
    const { db, decide } = await testProject({ 2: ['Garnet: Yes.', 'Dagger: No.'] });
    await decide([
      ...mergeChanges(db, 'Garnet', 'Dagger'),
      ...mergeChanges(db, 'Dagger', 'Garnet'),
    ]);
    expect(speakers(db)).toEqual(['Dagger', 'Dagger']);
  });
});
