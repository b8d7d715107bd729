import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryDisk } from '../../disk.testing.ts';
import { soupOf } from '../../soup.testing.ts';
import { english } from '../languages.ts';
import { manifestOf } from '../pack/manifest.ts';
import { isOlder, semanticVersion } from '../pack/versions.ts';
import { manifestIn } from './mod-manifest.ts';

function read(json) {
  const disk = memoryDisk({ '/mod/Manifest.json': JSON.stringify(json) });
  return manifestIn({ disk, folder: '/mod', language: english });
}

test("the pack's own manifest comes back, whatever its name", async () => {
  const property = fc.property(fc.string({ unit: 'grapheme' }), fc.boolean(), (words, required) => {
    const name = `A${words}z`;
    const items = [{ type: 'dependency', key: 'Bo.Pip', value: { minimumVersion: '2', required } }];
    expect(
      read(manifestOf({ name, author: '', version: '1', description: '' }, items)),
    ).toMatchObject({
      name,
      version: '1.0.0',
      needs: [
        { id: 'Pathoschild.ContentPatcher', required: true },
        { id: 'ichortower.VoxBox', required: true },
        { id: 'Bo.Pip', minimumVersion: '2.0.0', required },
      ],
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a field of any shape costs only itself', async () => {
  const field = fc.constantFrom('name', 'Version', 'ContentPackFor', 'DEPENDENCIES');
  const property = fc.property(fc.dictionary(field, fc.jsonValue({ maxDepth: 2 })), (fields) => {
    expect(read({ ...fields, uniqueid: ' Bo.Pip ' }).id).toBe('Bo.Pip');
  });
  await fc.assert(property, { seed: 1 });
});

test('a version that is written out reads the same, and is no older than itself', async () => {
  const property = fc.property(soupOf(['v', '0', '1', '10', '.', '-beta', ' '], 6), (written) => {
    const version = semanticVersion(written);
    expect(semanticVersion(version ?? '')).toBe(version);
    expect(isOlder(written, version ?? '')).toBe(false);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
