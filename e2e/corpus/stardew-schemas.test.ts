import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { english } from '../../shared/games/stardew/languages.ts';
import { planWith } from '../../shared/games/stardew/pack/pack.testing.ts';
import { eventOf, importFiles, PIP, TOWN } from '../../shared/games/stardew/script.testing.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { corpusPath, hasCorpus } from './corpus.ts';
import { parseJson } from './stardew-vox-box-patcher.ts';

/** The schemas use two things that only .NET has. An atomic group is read as a plain one. */
const regExp = (pattern) =>
  new RegExp(
    pattern.replace('(?i)', '').replaceAll('(?>', '(?:'),
    pattern.includes('(?i)') ? 'i' : '',
  );

const ajv = new Ajv({ strict: false, allErrors: true, code: { regExp } });

function faultsOf(name, json) {
  if (!ajv.getSchema(name)) {
    const file = corpusPath('stardew', 'schemas', `${name}.json`);
    ajv.addSchema(parseJson(readFileSync(file, 'utf8')), name);
  }
  return ajv.validate(name, json) ? [] : ajv.errors;
}

function expectValid({ json, content }) {
  expect(faultsOf('manifest', json('manifest.json'))).toEqual([]);
  expect(faultsOf('i18n', json('i18n/default.json'))).toEqual([]);
  expect(faultsOf('content-patcher', content)).toEqual([]);
  expect(content.Changes.length).toBeGreaterThan(1);
  for (const { FromFile } of content.Changes) {
    // An included file has no Format of its own, and the schema demands one.
    expect(faultsOf('content-patcher', { Format: '2.9.0', ...json(FromFile) })).toEqual([]);
  }
}

const everyClip = (lines) => Object.fromEntries(lines.map(({ id }) => [id, id]));

describe.skipIf(!hasCorpus)("SMAPI's official schemas", () => {
  test('accept the export of a real NPC mod', () => {
    const paths = [diskPath(corpusPath('stardew', 'packs', 'HatMouseLacey'))];
    const { lines, items } = stardew.readScript({
      disk: localDisk,
      paths,
      language: english,
      progress() {},
    });
    const plan = planWith(lines, everyClip(lines), { items });
    expectValid(plan);
    expect(plan.manifest.Dependencies.at(-1).UniqueID).toBe('ichortower.HatMouseLacey');
  });

  test('accept a pack that uses everything', () => {
    const { lines: script } = importFiles({
      [PIP]: { Mon: 'Sir.^Madam.||Calm.' },
      '/content/Characters/Dialogue/MarriageDialogue.json': { Good: 'Dear.' },
      [TOWN]: { '7/': eventOf('speak ??? "A {{b"', 'speak Mr.Qi-2 "Hm."') },
    });
    const lists = { pitch: [5], delay: [40], volume: [0.5] };
    const items = [
      { type: 'voice', key: 'Pip', value: { blips: [1], ...lists } },
      { type: 'expression', key: script[0].id, value: { ...lists, sound: 'game' } },
      { type: 'update-keys', key: 'pack', value: { keys: ['nexus:1', 'GitHub:a/b@c'] } },
      { type: 'dependency', key: 'Bo.Pip', value: { minimumVersion: 'v2', required: false } },
    ];
    const lines = [...script, ...stardew.linesFromItems({ items }).lines];
    const details = { name: 'Голоса', author: '', version: '1.2-beta.1' };
    expectValid(planWith(lines, everyClip(lines), { items, details }));
  });

  test('reject what SMAPI and Content Patcher would', () => {
    const { manifest, content } = planWith([], {});
    expect(faultsOf('manifest', { ...manifest, UpdateKeys: ['Nexus:x'] })).not.toEqual([]);
    expect(faultsOf('manifest', { ...manifest, Version: 'final' })).not.toEqual([]);
    const ConfigSchema = { 'Mr.Qi': { Default: 'true' } };
    expect(faultsOf('content-patcher', { ...content, ConfigSchema })).not.toEqual([]);
  });
});
