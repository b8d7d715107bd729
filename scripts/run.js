// The npm scripts that must work on a fresh clone: no package is installed, and Node may be 20.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/node-runtime.js';
import { makeReady } from './build.js';
import { fail, ROOT } from './checkout.js';
import { refuseLinkedGitInstall } from './install.js';
import { runTool } from './tools.js';

const [task, ...args] = process.argv.slice(2);

const unit = () => runTool('vitest', 'vitest', ['run', ...args]);
const journeys = () => runTool('playwright', 'playwright', ['test', ...args]);

const TASKS = {
  build: () => 0,
  unit,
  journeys,
  // A filter is Vitest's, so it leaves the journeys out.
  test: () => unit() || (args.length > 0 ? 0 : journeys()),
  bench() {
    const main = join(ROOT, 'e2e', 'bench', 'main.ts');
    return spawnSync(packagedNode(), [main, ...args], { stdio: 'inherit' }).status ?? 1;
  },
  async start() {
    // npm moves to the package's folder, but the user's paths start where the user stands.
    process.chdir(process.env.INIT_CWD ?? '.');
    process.argv.splice(2, 1);
    await import('../bin/cuebooth.js');
  },
  package() {
    if (!existsSync(join(ROOT, 'node_modules', 'ffmpeg-static'))) {
      fail(
        'ffmpeg-static could not be downloaded, so the app would have no ffmpeg.\n' +
          'Delete node_modules and try again where GitHub can be reached.',
      );
    }
    return runTool('electron-builder', 'electron-builder', ['--publish', 'never', ...args]);
  },
};

refuseLinkedGitInstall();
makeReady();
const exitCode = await TASKS[task]();
if (exitCode) process.exitCode = exitCode;
