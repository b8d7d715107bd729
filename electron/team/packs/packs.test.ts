import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { tone } from '../../../shared/audio/tone.testing.ts';
import { changesTo } from '../../../shared/script/decision.ts';
import { scratchFolder } from '../../files/scratch.testing.ts';
import { withZip } from '../../files/zip.ts';
import { testProject } from '../../project/project.testing.ts';
import { lineDetail } from '../../script/line-detail.ts';
import { pageOfLines } from '../../script/list-lines.ts';
import { allTakes } from '../../takes/list-takes.ts';
import { verdictChanges } from '../../takes/take-changes.ts';
import { castChanges } from '../casting.ts';
import { FACTS_NAME, LABEL_NAME } from './pack-format.ts';
import { contentOf, merge, open, send } from './packs.testing.ts';

const SCRIPT = { 2: ['Sedge: Soup?', 'Odo: Yes.', 'Odo: More.'], 3: ['Sedge: A secret.'] };

async function directorAndActor() {
  const director = await testProject(SCRIPT);
  await director.decide(castChanges(director.db, 'odo', 'Bo'));
  const reference = await director.record('2/0');
  await director.decide([
    ...changesTo('character', 'Odo', { reference }),
    ...changesTo('line', '2/1', { note: 'Hungry' }),
  ]);
  const actor = await open((await send(director, { actor: 'bo' })).file);
  return { director, actor, reference };
}

const ownLines = ({ db }) => pageOfLines(db, {}, 0, 99).rows.map(({ id, status }) => [id, status]);

test('an actor gets their lines, the dialogue around them, notes and references', async () => {
  const { actor, reference } = await directorAndActor();
  expect(ownLines(actor)).toEqual([
    ['2/1', 'unrecorded'],
    ['2/2', 'unrecorded'],
  ]);
  expect(lineDetail(actor.project, '2/1')).toMatchObject({
    note: 'Hungry',
    reference,
    before: [{ text: 'Soup?' }],
  });
  expect(allTakes(actor.db)).toMatchObject([{ id: reference }]);
  expect(lineDetail(actor.project, '3/0')).toBeNull();
});

test('a return holds only what is new, and everything on request', async () => {
  const { director, actor } = await directorAndActor();
  await actor.record('2/1', tone(300));
  expect(await send(actor)).toMatchObject({ kind: 'return', takes: 1, decisions: 0 });
  await actor.record('2/2', tone(500));
  expect(await send(actor)).toMatchObject({ takes: 1 });
  expect(await send(actor)).toMatchObject({ takes: 0, empty: true });
  const again = await send(actor, { everything: true });
  expect(await merge(director, again.file)).toMatchObject({ takes: [{ actor: 'Bo', takes: 2 }] });
  expect(director.statuses()).toMatchObject({ '2/1': 'recorded', '2/2': 'recorded' });
});

test('a return that replaces an earlier file loses none of its takes', async () => {
  const { actor } = await directorAndActor();
  await actor.record('2/1', tone(300));
  const { file } = await send(actor);
  await actor.record('2/2', tone(500));
  expect(await send(actor, { file })).toMatchObject({ takes: 2 });
});

test('a preview changes nothing, and says what the merge then does', async () => {
  const { director, actor } = await directorAndActor();
  await actor.record('2/1', tone(300));
  const { file } = await send(actor);
  const before = contentOf(director);
  const preview = await merge(director, file, true);
  expect(contentOf(director)).toEqual(before);
  expect(preview.examples).toEqual([
    { id: '2/1', text: 'Yes.', from: 'unrecorded', to: 'recorded' },
  ]);
  expect(await merge(director, file)).toEqual(preview);
  expect(await merge(director, file)).toMatchObject({ takes: [], statusChanges: 0 });
});

test('verdicts, new words and recasting travel out, without the approved audio', async () => {
  const { director, actor } = await directorAndActor();
  const [good, bad] = [await actor.record('2/1', tone(300)), await actor.record('2/2', tone(500))];
  await merge(director, (await send(actor)).file);
  await director.decide(verdictChanges(director.db, '2/1', good, { kind: 'approved' }));
  await director.decide(
    verdictChanges(director.db, '2/2', bad, { kind: 'retake', note: 'Slower' }),
  );
  const verdicts = await send(director, { actor: 'Bo' });
  expect(verdicts.takes).toBe(2); // The reference, and the take to do again.
  expect(await merge(actor, verdicts.file)).toMatchObject({ approvals: 1, retakes: 1 });
  expect(ownLines(actor)).toEqual([
    ['2/1', 'approved'],
    ['2/2', 'retake'],
  ]);

  await director.importZones({ 2: ['Sedge: Soup?', 'Odo: No.', 'Sedge: More.'] });
  await merge(actor, (await send(director, { actor: 'Bo' })).file);
  expect(ownLines(actor)).toEqual([['2/1', 'changed']]);
});

test('sending never overwrites another file, or a pack that has not been merged', async () => {
  const { director, actor } = await directorAndActor();
  const file = join(scratchFolder({ 'notes.txt': 'mine' }), 'notes.txt');
  await expect(send(director, { file })).rejects.toThrow('exists and is not a pack');
  expect(readFileSync(file, 'utf8')).toBe('mine');

  await actor.record('2/1');
  const returned = { file: (await send(actor)).file };
  await expect(send(director, returned)).rejects.toThrow('Merge it first');
  await expect(send(await testProject(), returned)).rejects.toThrow('of another project');
  await merge(director, returned.file);
  expect(await send(director, returned)).toMatchObject({ kind: 'project', takes: 2 });
});

describe('a pack is refused, with the project unchanged, if it', () => {
  async function rezipped(file: string, alter: (files: Record<string, Buffer>) => void) {
    const files: Record<string, Buffer> = {};
    await withZip(file, async (entries) => {
      for (const entry of entries) files[entry.name] = await entry.read();
    });
    alter(files);
    const zip = new ZipFile();
    for (const [name, bytes] of Object.entries(files)) zip.addBuffer(bytes, name);
    zip.end();
    return buffer(zip.outputStream);
  }
  const editing = (name: string, from: string | RegExp, to: string) => (file: string) =>
    rezipped(
      file,
      (files) => (files[name] = Buffer.from(files[name].toString().replace(from, to))),
    );

  test('a pack with any one value of its label or facts changed is merged or refused, and never crashes', async () => {
    const { director, actor } = await directorAndActor();
    await actor.decide(
      verdictChanges(actor.db, '2/1', await actor.record('2/1'), { kind: 'approved' }),
    );
    const { file } = await send(actor);
    const odd = fc.constantFrom(
      'null',
      '-1',
      '1e99',
      '0.5',
      '""',
      '"__proto__"',
      '"{"',
      '[]',
      '{}',
    );
    const part = fc.constantFrom(FACTS_NAME, FACTS_NAME, FACTS_NAME, LABEL_NAME);
    const changed = join(scratchFolder(), 'changed.cuepack');
    const check = async (name: string, place: number, value: string) => {
      const change = (files) => {
        const text = files[name].toString();
        const values = [...text.matchAll(/(?<=[^\\]": ?)(?:"(?:[^"\\]|\\.)*"|[-\w.]+)/g)];
        const { 0: old, index } = values[place % values.length];
        files[name] = Buffer.from(text.slice(0, index) + value + text.slice(index + old.length));
      };
      writeFileSync(changed, await rezipped(file, change));
      await merge(director, changed, true).catch((error) => {
        expect(error).toMatchObject({ name: 'Refusal', message: expect.stringContaining(changed) });
      });
    };
    await fc.assert(fc.asyncProperty(part, fc.nat(), odd, check), { seed: 1, numRuns: 120 });
  });

  const audio = (files: object) => Object.keys(files).find((name) => name.endsWith('.wav'));

  test.each([
    ['is cut short', (file) => readFileSync(file).subarray(0, -100), 'is damaged, cut short'],
    [
      'has a flipped byte',
      (file) => readFileSync(file).map((b, i, all) => (i === all.length - 600 ? ~b : b)),
      'is damaged',
    ],
    ['is no zip', () => Buffer.from('Hello'), 'not a zip'],
    [
      'is another zip',
      (file) => rezipped(file, (f) => delete f['pack.json']),
      'is not a Cuebooth pack',
    ],
    ['is newer', editing('pack.json', '"cuebooth": 1', '"cuebooth": 99'), 'newer version'],
    [
      'is of another project',
      editing('pack.json', /"id": "[0-9a-f]{8}/, '"id": "00000000'),
      'another project',
    ],
    [
      'lacks audio',
      (file) => rezipped(file, (f) => delete f[audio(f)]),
      'audio of a take is missing',
    ],
    [
      'has altered audio',
      (file) => rezipped(file, (f) => f[audio(f)].fill(0, 50, 90)),
      'is not the audio',
    ],
    [
      'names a path as a hash',
      editing('facts.json', /"hash":"../, '"hash":"../'),
      'is wrong at takes.0.hash',
    ],
    [
      'has a path that leaves its folder',
      async (file) => {
        const zip = await rezipped(file, (f) => (f['zz/evil'] = Buffer.from('x')));
        return Buffer.from(zip.toString('latin1').replaceAll('zz/evil', '../evil'), 'latin1');
      },
      'has a path that leaves its folder',
    ],
    [
      'is oversized',
      (file) => {
        const zip = readFileSync(file);
        zip.writeUInt32LE(2 ** 31, zip.lastIndexOf('PK\x01\x02') + 24);
        return zip;
      },
      'is too large',
    ],
  ])('%s', async (_, spoil, message) => {
    const { director, actor } = await directorAndActor();
    await actor.record('2/1', tone(300));
    const { file } = await send(actor);
    writeFileSync(file, await spoil(file));
    const audioFiles = () =>
      readdirSync(join(director.project.folder, 'takes'), { recursive: true });
    const before = [contentOf(director), audioFiles()];
    await expect(merge(director, file)).rejects.toThrow(message);
    expect([contentOf(director), audioFiles()]).toEqual(before);
    expect(existsSync(join(director.project.folder, '../evil'))).toBe(false);
  });
});

test('a return cannot be opened as a project', async () => {
  const { actor } = await directorAndActor();
  await actor.record('2/1');
  await expect(open((await send(actor)).file)).rejects.toThrow('merge it there');
});

test("a co-director's return that only changes the script is not empty", async () => {
  const partner = await open((await send(await testProject(SCRIPT))).file);
  await partner.importZones({ 2: SCRIPT[2].slice(0, 2) });
  expect(await send(partner)).toMatchObject({ takes: 0, decisions: 0, empty: false });
});
