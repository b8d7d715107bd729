import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { Refusal } from '../../shared/refusal.ts';
import { damaged } from '../../shared/damage.testing.ts';
import { scratchFolder } from './scratch.testing.ts';
import { withZip } from './zip.ts';

test('a damaged zip is refused by name, or gives only content that was put in', async () => {
  const zip = new ZipFile();
  const mtime = new Date(2020, 0, 1);
  zip.addBuffer(Buffer.from('bell bell bell'), 'a.txt', { mtime });
  zip.addBuffer(Buffer.from('soup'), 'é/b.txt', { mtime, compress: false });
  zip.end();
  const whole = await buffer(zip.outputStream);
  const file = join(scratchFolder(), 'takes.zip');
  const read = (bytes: Uint8Array) => {
    writeFileSync(file, bytes);
    return withZip(file, async (entries) => {
      const texts = [];
      for (const entry of entries) texts.push(String(await entry.read()));
      return texts;
    });
  };
  expect(await read(whole)).toEqual(['bell bell bell', 'soup']);
  await fc.assert(
    fc.asyncProperty(damaged(whole), async (bytes) => {
      const result = await read(bytes).catch((error) => error);
      if (result instanceof Refusal) expect(result.message).toContain(file);
      else expect(['bell bell bell', 'soup']).toEqual(expect.arrayContaining(result));
    }),
    { seed: 1, numRuns: 200 },
  );
});
