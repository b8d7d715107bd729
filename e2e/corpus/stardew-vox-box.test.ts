import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskPath, localDisk } from '../../electron/script/local-disk.ts';
import { adoptPlan } from '../../shared/games/stardew/install/adopt.testing.ts';
import { languageOf } from '../../shared/games/stardew/script.testing.ts';
import { stardew } from '../../shared/games/stardew/stardew.ts';
import { corpusPath, hasCorpus } from './corpus.ts';
import { lettersOf, shownBy } from './stardew-vox-box-game.ts';
import { applyPack, parseJson } from './stardew-vox-box-patcher.ts';
import { installed, worldOf } from './stardew-vox-box.ts';

const SPOKEN = /^(Characters\/Dialogue|Data\/Events|Strings\/schedules)\//;
const GENDERS = ['male', 'female'];

/** Imports a folder, and exports it with each line's ID as the name of its take. */
function fullyRecorded(folder, code) {
  const language = languageOf(code);
  const paths = [diskPath(corpusPath('stardew', folder))];
  const script = stardew.readScript({ disk: localDisk, paths, language, progress() {} });
  const lines = script.lines.filter(({ unvoiceable }) => !unvoiceable);
  const plan = stardew.planMod({
    language,
    details: { name: 'All', author: 'Ann', version: '1.0.0', description: 'Everyone.' },
    folderName: 'All',
    items: script.items,
    lines: script.lines.map((line) => ({
      ...line,
      clip: line.unvoiceable ? null : { id: line.id, duration: 2 },
    })),
  });
  const byId = new Map(lines.map((line) => [line.id, line]));
  return { script, language, lines: byId, plan, start: installed(plan.files) };
}

const wordsOf = ({ text, placeholders }) =>
  lettersOf(
    placeholders.reduceRight(
      (rest, { start, end }) => rest.slice(0, start) + rest.slice(end),
      text,
    ),
  );

/** What is wrong with what the game plays over the raw texts in `slots`. */
function faultsOver(slots, game, lines) {
  return [...slots].flatMap(([id, { key, index, texts }]) => {
    const line = lines.get(game.hear(key, index));
    const shown = [...texts];
    if (line) {
      return shown.every((words) => words === wordsOf(line)) ? [] : [`${line.id} over ${shown}`];
    }
    return shown.length === 1 && shown[0] !== '' ? [`silence at ${id}`] : [];
  });
}

/** Adds the lines that play in their own place, and gives those that play out of it. */
function listen(game, lines, { gender, day }, heard, places = lines.values()) {
  const strays = [];
  for (const { address } of places) {
    const line = lines.get(game.hear(address.key, address.index));
    if (!line) continue;
    const { key, index, cycle, appearances } = line.address;
    const week = Math.floor(day / 7) % cycle;
    const due = appearances.some((each) => each.gender === gender && each.week === week);
    if (due && key === address.key && index === address.index) heard.add(line.id);
    else strays.push(line.id);
  }
  return strays;
}

function expectAllHeard({ lines, plan }, heard) {
  const warned = new Set(plan.warnings.map(({ line }) => line));
  const unheard = [...lines.values()].filter(({ id }) => !heard.has(id));
  expect(unheard.filter(({ id, address }) => !(address.rivals && warned.has(id)))).toEqual([]);
  expect(plan.voiced.toSorted()).toEqual([...heard].sort());
}

function expectAdoptedInPlace({ script, language, plan }) {
  const { clips, leftOut, warnings } = adoptPlan(script.lines, plan, { language });
  expect([leftOut, warnings]).toEqual([[], []]);
  expect(clips).toEqual(Object.fromEntries(plan.voiced.map((id) => [id, id])));
}

describe.skipIf(!hasCorpus)('a fully recorded export, played through a model of Vox Box', () => {
  test.each([
    ['en', '.json'],
    ['de-DE', '.de-DE.json'],
  ])('the game in %s', (code, ending) => {
    const project = fullyRecorded('vanilla-1.6.8', code);
    const { lines, start } = project;
    const root = corpusPath('stardew', 'vanilla-1.6.8');
    const assets = new Map(
      readdirSync(root, { recursive: true })
        .map((path) => [path, path.replaceAll('\\', '/').split('.')[0]])
        .filter(([path, name]) => SPOKEN.test(name) && path.slice(name.length) === ending)
        .map(([path, name]) => [
          name,
          new Map(Object.entries(parseJson(readFileSync(`${root}/${path}`, 'utf8')))),
        ]),
    );
    const language = code.slice(0, 2);
    const heard = new Set();
    // First and last days of weeks. Entries have up to three, and then start again.
    for (const player of GENDERS.flatMap((gender) =>
      [6, 7, 20, 21].map((day) => ({ gender, day })),
    )) {
      const game = start(worldOf({ ...player, language }));
      const slots = shownBy(assets, player);
      expect(slots.size).toBeGreaterThan(6500);
      expect(faultsOver(slots, game, lines)).toEqual([]);
      expect(listen(game, lines, player, heard)).toEqual([]);
    }

    const bySpouse = Map.groupBy(lines.values(), ({ address }) => address.layer?.when.Spouse);
    bySpouse.delete(undefined);
    expect(bySpouse.size).toBe(12);
    for (const [Spouse, own] of bySpouse) {
      for (const player of GENDERS.map((gender) => ({ gender, day: 1 }))) {
        const game = start(worldOf({ ...player, language, Spouse }));
        const voices = own.map(({ address }) => lines.get(game.hear(address.key, address.index)));
        expect(voices.filter((line) => line && line.speaker !== Spouse)).toEqual([]);
        expect(listen(game, lines, player, heard, own)).toEqual([]);
      }
    }
    expectAllHeard(project, heard);
    if (code === 'en') expectAdoptedInPlace(project);

    const inFrench = start(worldOf({ language: 'fr' }));
    expect(inFrench.hear('Characters\\Dialogue\\Pierre:fall_Mon', 0)).toBe('typing');
  });

  test('Hat Mouse Lacey, under each of her conditions', () => {
    const project = fullyRecorded('packs/HatMouseLacey', 'en');
    const files = new Map();
    const read = (path) => {
      const file = corpusPath('stardew', 'packs', 'HatMouseLacey', path);
      if (!files.has(path) && existsSync(file)) {
        files.set(path, parseJson(readFileSync(file, 'utf8')));
      }
      return files.get(path);
    };
    const core = 'ichortower.HatMouseLacey.Core';
    const relationship = 'Relationship:ichortower.HatMouseLacey_Lacey';
    const usual = {
      HasMod: core,
      HasSeenEvent: '',
      PlayerName: 'Ann',
      [relationship]: 'Friendly',
      [`${core}/FatherName`]: 'Pa',
      [`${core}/MotherName`]: 'Ma',
      [`${core}/SisterName`]: 'Sis',
      [`${core}/DTF`]: 'false',
    };
    const expanded = { HasMod: `${core}, FlashShifter.StardewValleyExpandedCP` };
    const changes = [
      {},
      ...['Pa', 'Ma', 'Sis'].map((PlayerName) => ({ PlayerName })),
      ...['Dating', 'Married'].map((status) => ({ [relationship]: status })),
      { Year: '2' },
      { [`${core}/DTF`]: 'true' },
      { [`${core}/DTF`]: 'true', ...expanded },
      { HasSeenEvent: '5000002', ...expanded },
    ];
    const heard = new Set();
    for (const change of changes) {
      for (const player of GENDERS.map((gender) => ({ gender, day: 1 }))) {
        const slots = new Map();
        for (const roll of [0, 1, 2, 3]) {
          const assets = new Map();
          const world = worldOf({ ...player, ...usual, ...change, roll });
          applyPack(read, world, assets, (name) => SPOKEN.test(name));
          shownBy(assets, player, slots);
        }
        const game = project.start(worldOf({ ...player, ...usual, ...change }));
        expect(slots.size).toBeGreaterThan(500);
        expect(faultsOver(slots, game, project.lines), JSON.stringify(change)).toEqual([]);
        expect(listen(game, project.lines, player, heard)).toEqual([]);
      }
    }
    expectAllHeard(project, heard);
    expectAdoptedInPlace(project);
  });
});

test.each([
  [null, 'would crash'],
  [{}, 'would move up'],
  [{ Sound: '' }, 'would move up'],
  [{ Sound: '{{AbsoluteFilePath: assets/absent.wav}}' }, 'Error loading sound'],
  [{ Sound: '{{Absent}}' }, 'unknown tokens'],
])('the model refuses a list with %j', (reading, fault) => {
  const Target = 'Mods/ichortower.VoxBox/LineReadings';
  const content = { Changes: [{ Action: 'EditData', Target, Entries: { 'Pip:Mon': [reading] } }] };
  const start = installed([
    { path: 'manifest.json', text: '{ "UniqueID": "Ann.Pip" }' },
    { path: 'content.json', text: JSON.stringify(content) },
  ]);
  expect(() => start(worldOf())).toThrow(fault);
});
