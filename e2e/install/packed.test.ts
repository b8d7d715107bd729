import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { APP_ROOT } from '../../electron/app-paths.ts';
import { findFfmpeg } from '../../electron/audio/find-ffmpeg.ts';
import { filesIn } from '../../electron/export/writer/export.testing.ts';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { tone } from '../../shared/audio/tone.testing.ts';
import { encodeWav } from '../../shared/audio/wav.ts';

const manifest = JSON.parse(readFileSync(join(APP_ROOT, 'package.json'), 'utf8'));

/** What a new terminal has: neither the checkout's Node nor the settings of the npm above us. */
function usersEnvironment() {
  const ours = /^(npm_(?!config_(registry|cache|userconfig))|path$|node_(path|options)$)/i;
  const folders = process.env.PATH!.split(delimiter).filter((f) => !f.includes('node_modules'));
  const rest = Object.entries(process.env).filter(([name]) => !ours.test(name));
  return { ...Object.fromEntries(rest), PATH: folders.join(delimiter) };
}

/** From a copy with no `prepare`, which would build again under the tests that are using dist/. */
async function pack(run, folder: string): Promise<string> {
  const bulky = ['.git', 'node_modules', 'release', 'test-results'];
  for (const name of readdirSync(APP_ROOT).filter((each) => !bulky.includes(each))) {
    cpSync(join(APP_ROOT, name), join(folder, name), { recursive: true });
  }
  await run('npm', ['pkg', 'delete', 'scripts.prepare'], { cwd: folder });
  await run('npm', ['pack'], { cwd: folder });
  return join(folder, `cuebooth-${manifest.version}.tgz`);
}

async function expectStudio(studio): Promise<void> {
  onTestFinished(async () => {
    studio.kill();
    await studio;
  });
  let link = '';
  for await (const line of createInterface(studio.stdout)) {
    link = /http:\S+$/.exec(line)?.[0] ?? '';
    if (link) break;
  }
  if (!link) throw new Error(`The studio did not start.\n${(await studio).stderr}`);
  const welcome = await fetch(link, { redirect: 'manual' });
  const headers = { cookie: welcome.headers.get('set-cookie')!.split(';')[0] };
  const seen = new Set(['/']);
  // A set's loop reaches what is added during it: the page names the styles, and they the fonts.
  for (const path of seen) {
    const response = await fetch(new URL(path, link), { headers });
    expect([path, response.status]).toEqual([path, 200]);
    for (const [asset] of (await response.text()).matchAll(/\/assets\/[\w.-]+/g)) seen.add(asset);
  }
  expect([...seen].map((path) => path.split('.').at(-1))).toEqual(
    expect.arrayContaining(['js', 'css', 'woff2']),
  );
}

/** The packages that the built core names, whether it loads them at once or only when needed. */
function packagesLoadedBy(installed: string): string[] {
  const loads =
    /(?:^(?:import|export) (?:.* from )?|\bimport\()['"](?!node:)((?:@[\w.-]+\/)?\w[\w.-]*)/gm;
  const names = filesIn(join(installed, 'dist'))
    .filter((file) => /^(shared|electron(?!\/shell))\/.*\.js$/.test(file))
    .flatMap((file) => [...readFileSync(join(installed, 'dist', file), 'utf8').matchAll(loads)])
    .map(([, name]) => name);
  return [...new Set(names)];
}

test('the packed command installs, opens the studio and exports a mod', async () => {
  const cwd = scratchFolder({ 'take.wav': encodeWav(tone(220, 1.5)) });
  const env = {
    ...usersEnvironment(),
    CUEBOOTH_HOME: join(cwd, 'home'),
    // The optional packages are left out, since all that they do is download an ffmpeg.
    CUEBOOTH_FFMPEG: await findFfmpeg(process.env),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
  };
  const run = execa({ cwd, env, extendEnv: false, stdin: 'ignore' });
  expect((await run('node', ['-p', 'process.execPath'])).stdout).not.toContain(APP_ROOT);
  const tarball = await pack(run, join(cwd, 'checkout'));
  await run('npm', ['install', '--prefix', join(cwd, 'tools'), '--omit=optional', tarball]);
  const installed = join(cwd, 'tools', 'node_modules', 'cuebooth');
  const command = join(dirname(installed), '.bin', 'cuebooth');
  const cuebooth = (...args: string[]) => run(command, args);

  await cuebooth('new', 'voices', '--game', 'ff9');
  await cuebooth('import', 'voices', join(installed, 'resources', 'samples', 'ff9'));
  await cuebooth('takes', 'add', 'voices', 'take.wav', '--line', '47/2', '--approve');
  await cuebooth('export', 'voices', 'Mod');
  const voice = join(cwd, 'Mod/StreamingAssets/Assets/Resources/Sounds/Voices/US/47/va_2.ogg');
  expect(readFileSync(voice, 'latin1')).toMatch(/^OggS.{25}vorbis/s);
  await expectStudio(run(command, ['voices', '--no-open', '--port', '0'], { reject: false }));

  const loaded = packagesLoadedBy(installed);
  expect(loaded).toEqual(expect.arrayContaining(['xnb', '@echogarden/espeak-ng-emscripten']));
  expect(loaded.filter((name) => !(name in manifest.dependencies))).toEqual([]);
  const licences = readFileSync(join(installed, 'dist', 'licences', 'Licences.txt'), 'utf8');
  for (const name of [...loaded, 'react', 'wavesurfer.js', '@fontsource-variable/inter']) {
    expect(licences).toContain(`=\n${name} `);
  }
}, 300_000);
