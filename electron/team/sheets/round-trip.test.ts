import { readFileSync, rmSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { damaged } from '../../../shared/damage.testing.ts';
import { changesTo } from '../../../shared/script/decision.ts';
import { standingOf } from '../../decisions/standing.ts';
import { withZip } from '../../files/zip.ts';
import { csv, rowsIn } from './csv.testing.ts';
import { sheetProject } from './sheets.testing.ts';

const AWKWARD = [...'=+-@\'",;\t\n\r <&?#é猫😀\x01', '2/12', 'TRUE', '_x0041_', '\r\n', 'word'];
const awkward = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 8 }).map((all) => all.join(''));
const name = awkward.map((text) => text.trim() || 'Bo');

test('an untouched sheet changes nothing, however awkward its text and stale its cells', async () => {
  const { decide, write, read, record } = await sheetProject();
  const take = await record('2/1');
  const state = fc.record({ speaker: name, actor: name, note: awkward });
  const set = ({ speaker, actor, note }) =>
    decide([
      ...changesTo('line', '2/1', { speaker, note }),
      ...changesTo('character', speaker, { actor }),
      ...changesTo('take', take, { verdict: { kind: 'retake', note } }),
    ]);
  await fc.assert(
    fc.asyncProperty(state, state, fc.constantFrom('csv', 'xlsx'), async (then, now, format) => {
      await set(then);
      const file = await write(`sheet.${format}`);
      await set(now);
      const { report } = await read(file).finally(() => rmSync(file));
      expect(report).toMatchObject({ edits: [], problems: [], remarks: [] });
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('a damaged CSV, or a workbook with damaged XML, is read or refused by name', async () => {
  const { write, bring } = await sheetProject();
  const parts = new Map<string, Uint8Array>();
  await withZip(await write('sheet.xlsx'), async (entries) => {
    for (const entry of entries) parts.set(entry.name, await entry.read());
  });
  const zipped = (changed: string, bytes: Uint8Array) => {
    const zip = new ZipFile();
    for (const [name, part] of new Map(parts).set(changed, bytes))
      zip.addBuffer(Buffer.from(part), name, { compress: false });
    zip.end();
    return buffer(zip.outputStream);
  };
  const spoilt = fc.oneof(
    damaged(readFileSync(await write('sheet.csv'))),
    fc
      .constantFrom(...[...parts.keys()].filter((name) => /sheet1|Strings|workbook/.test(name)))
      .chain((name) => damaged(parts.get(name)).map((bytes) => ({ name, bytes }))),
  );
  await fc.assert(
    fc.asyncProperty(spoilt, async (file) => {
      const bytes = 'name' in file ? await zipped(file.name, file.bytes) : file;
      await bring(bytes, { author: null }).catch((error) => {
        expect(error).toMatchObject({
          name: 'Refusal',
          message: expect.stringContaining('returned'),
        });
      });
    }),
    { seed: 6, numRuns: 100 },
  );
});

test('a cell copied to another row arrives unchanged, in any order of rows and columns', async () => {
  const { db, decide, write, bring } = await sheetProject();
  const order = (length: number) =>
    fc.shuffledSubarray([...Array(length).keys()], { minLength: length });
  const note = awkward.map((text) => `${text.replace(/\r/g, '')}x`.trim());
  const separator = fc.constantFrom(',', ';', '\t');
  await fc.assert(
    fc.asyncProperty(note, order(4), order(13), separator, async (text, down, across, sep) => {
      await decide([
        ...changesTo('line', '2/0', { note: text }),
        ...changesTo('line', '2/1', { note: null }),
      ]);
      const file = await write('sheet.csv');
      const rows = rowsIn(file);
      rmSync(file);
      const cells = rows.flatMap(Object.values).flatMap((cell: string) => cell.split(/[,;\t]/));
      expect(cells.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
      rows[1].Direction = rows[0].Direction;
      const moved = down.map((at) =>
        Object.fromEntries(across.map((column) => Object.entries(rows[at])[column])),
      );
      expect((await bring(csv(moved, sep))).edits).toHaveLength(1);
      expect(standingOf(db, 'line', '2/1').note).toBe(text);
    }),
    { seed: 6, numRuns: 40 },
  );
});
