import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runFfmpeg } from '../../electron/audio/ffmpeg.ts';
import { exportMod } from '../../electron/export/export-mod.ts';
import { filesIn } from '../../electron/export/writer/export.testing.ts';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { adoptMod } from '../../electron/install/adopt-mod.ts';
import { itemChanges } from '../../electron/items/items.ts';
import { jobContext } from '../../electron/jobs/job-context.ts';
import { createProject } from '../../electron/project/create-project.ts';
import { openProject } from '../../electron/project/open-project.ts';
import { workOn } from '../../electron/project/project.testing.ts';
import { importScript } from '../../electron/script/import-script.ts';
import { heard, tone } from '../../shared/audio/tone.testing.ts';
import { decodeWav } from '../../shared/audio/wav.ts';
import { wrapAkb } from '../../shared/games/ff9/mod/akb.ts';
import { battleUtterance, fieldUtterances, playerOf, streamOf } from './ff9-engine.ts';

const TEXT = 'FF9_Data/EmbeddedAsset/Text/US';
const ZONE = [
  '[TBLE=1,2]Pom\nPib',
  'Tam\n“Hello.”',
  'Tam\n“Hello.”',
  '[TEXT=0,0]\n“Sit.”[PAGE][PCHC=2,1][TEXT=0,0]\n“Tea?”\n[CHOO][MOVE=18,0]Yes\n[MOVE=18,0]No',
];
const DUEL = ['Bandit', 'Slash', 'Bandit\n“Hand it over!”'];
const GENERAL = [...Array(8).fill('Fire'), '3They never saw it coming!'];
const mes = (messages) => messages.map((message) => `[STRT=9,2]${message}[ENDN]`).join('');

const field = (id, moment) => fieldUtterances({ language: 'US', zone: 2, id }, ZONE[id], moment);
const battle = (name, index, text) =>
  battleUtterance({ language: 'US', battle: name, index }, text[index]);
const hunt = (moment) =>
  fieldUtterances({ language: 'US', zone: 276, id: 540 }, 'Tam leads!', moment);

/** Each take has a pitch of its own. */
const TAKES = {
  '2/1': 300,
  '2/1_ID5': 400,
  '2/3_P0': 500,
  '2/3_P1': 600,
  '2/3_P1_0': 700,
  '2/3_P1_1': 800,
  '2/3_Pom_P0': 900,
  '2/3_Pom_P1': 1000,
  '276/540': 1100,
  '276/540_held_0': 1200,
  'battle/4/2': 1300,
  'battle/general/8': 1400,
};
const VARIANTS = [
  { zone: 2, message: 1, name: 'ID5' },
  { zone: 2, message: 3, name: 'Pom' },
  { zone: 276, message: 540, name: 'held_0' },
];

/** What the game shows, and the pitches that it should play. Tam's "Hello" is retaken. */
const playThrough = (hello) => [
  [
    [...field(1), ...field(2), ...field(1, { uid: 6 })],
    [hello, hello, hello],
  ],
  [field(1, { uid: 5 }), [400]],
  [field(3, { row: 'Pib' }), [500, 600, 700, 800]],
  [field(3, { row: 'Pom' }), [900, 1000, 700, 800]],
  [[0, 1].flatMap((count) => hunt({ count, held: true })), [1200, 1100]],
  [
    [battle(4, 2, DUEL), battle('general', 8, GENERAL)],
    [1300, 1400],
  ],
];

async function newProject() {
  const script = scratchFolder({
    [`${TEXT}/Field/2.mes`]: mes(ZONE),
    [`${TEXT}/Field/276.mes`]: `[TXID=540]${mes(['Tam leads!'])}`,
    [`${TEXT}/Battle/4.mes`]: mes(DUEL),
    [`${TEXT}/Etc/Follow.mes`]: `${GENERAL.join('[ENDN]')}[ENDN]`,
  });
  const project = openProject(createProject({ folder: join(script, 'p'), game: 'ff9' }, 'Ann'));
  onTestFinished(() => project.close());
  await importScript(project, { paths: [join(script, 'FF9_Data')] }, jobContext());
  return project;
}

function exportTo(folder, project, form) {
  return exportMod(project, { folder, includeUnreviewed: true, zip: false, form }, jobContext());
}

async function expectToHear(mod, hello) {
  const list = join(mod, 'ModFileList.txt');
  const play = playerOf(filesIn(mod), existsSync(list) ? readFileSync(list, 'utf8') : '');
  const files = playThrough(hello).flatMap(([utterances]) => utterances.map(play));
  expect(files).not.toContain(null);
  const cwd = scratchFolder(
    Object.fromEntries(files.map((file, n) => [n, streamOf(file, readFileSync(join(mod, file)))])),
  );
  const inputs = files.flatMap((_, n) => ['-i', `${n}`]);
  await runFfmpeg([...inputs, ...files.flatMap((_, n) => ['-map', `${n}`, `${n}.wav`])], { cwd });
  const pitches = files.map((_, n) => heard(decodeWav(readFileSync(join(cwd, `${n}.wav`)))).hertz);
  expect(pitches).toEqual(playThrough(hello).flatMap(([, wanted]) => wanted));
}

test('Memoria plays the intended takes from an exported folder, in both forms, after retakes and after adoption', async () => {
  const project = await newProject();
  const { record, decide } = workOn(project, 'Ann');
  const items = VARIANTS.map((value) => ({
    type: 'variant',
    key: `${value.zone}/${value.message}_${value.name.toLowerCase()}`,
    value,
  }));
  await decide(itemChanges(project.game, items));
  for (const [line, hertz] of Object.entries(TAKES)) await record(line, tone(hertz));
  const mod = join(scratchFolder(), 'Voices');
  /** The game leaves an AKB beside each Ogg that it plays, and may write a list of the files. */
  const playEverything = () => {
    for (const ogg of filesIn(mod).filter((file) => file.endsWith('.ogg'))) {
      const akb = join(mod, ogg.replace(/ogg$/, 'akb.bytes'));
      if (!existsSync(akb)) writeFileSync(akb, wrapAkb(readFileSync(join(mod, ogg))));
    }
    const rows = filesIn(mod).map((file) => file.toLowerCase().replace('streamingassets/', ''));
    writeFileSync(join(mod, 'ModFileList.txt'), rows.join('\r\n'));
  };

  await exportTo(mod, project, 'testing');
  await expectToHear(mod, 300);
  for (const [form, hertz] of [
    ['testing', 2000],
    ['release', 2100],
  ]) {
    playEverything();
    await record('2/1', tone(hertz));
    await exportTo(mod, project, form);
    await expectToHear(mod, hertz);
  }
  expect(filesIn(mod).filter((file) => file.endsWith('.ogg'))).toEqual([]);

  const heir = await newProject();
  const order = { folder: mod, approve: true, actor: '', author: 'Bo', dryRun: false };
  await adoptMod(heir, order, jobContext());
  const again = join(scratchFolder(), 'Voices');
  await exportTo(again, heir, 'testing');
  await expectToHear(again, 2100);
});
