import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { audio, filesIn, refusal, studio, text } from './export.testing.ts';

/** The names in the zip's central directory. */
function namesIn(zip) {
  const bytes = readFileSync(zip);
  let at = bytes.readUInt32LE(bytes.lastIndexOf('PK\x05\x06') + 16);
  const names = [];
  for (; bytes.readUInt32LE(at) === 0x02014b50; at += 46 + bytes.readUInt16LE(at + 28)) {
    names.push(bytes.toString('utf8', at + 46, at + 46 + bytes.readUInt16LE(at + 28)));
  }
  return names;
}

test("the zip holds the planned files under the folder's name, the same each time", async () => {
  const { root, folder, write } = studio({ 'mods/Voices/notes': 'mine' });
  const files = [text('é.json'), audio('a/b.ogg', 440)];
  const { zip } = await write(files, { zip: true });
  expect(readdirSync(join(root, 'mods')).sort()).toEqual(['Voices', 'Voices.zip']);
  expect(namesIn(zip)).toEqual(['Voices/a/b.ogg', 'Voices/é.json']);
  const first = readFileSync(zip);
  await write([text('c')], { zip: true });
  expect(namesIn(zip)).toEqual(['Voices/c']);
  rmSync(folder, { recursive: true });
  await write(files, { zip: true });
  expect(readFileSync(zip)).toEqual(first);
});

test.each([
  ['a foreign zip', () => Buffer.from('mine')],
  ['a zip changed since', (bytes) => bytes.fill(1, 10, 12)],
])('%s is not overwritten', async (_, change) => {
  const { folder, write } = studio();
  const { zip } = await write([text('a')], { zip: true });
  const bytes = change(readFileSync(zip));
  writeFileSync(zip, bytes);
  await expect(write([text('b')], { zip: true })).rejects.toMatchObject(refusal('Voices.zip'));
  expect(readFileSync(zip)).toEqual(bytes);
  expect(filesIn(folder)).toEqual(['.cuebooth-export', 'a']);
});
