import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packagedNode } from '../bin/node-runtime.js';
import { fail, readJson, ROOT } from './checkout.js';

/** Compares the lock file with npm's own record of what it installed, whoever ran npm. */
export function matchesLock(root) {
  const installed = readJson(root, 'node_modules', '.package-lock.json')?.packages;
  const locked = readJson(root, 'package-lock.json')?.packages;
  if (!installed || !locked) return false;
  return Object.entries(locked).every(([path, { version, optional, devOptional }]) => {
    if (path === '') return true;
    if (!installed[path] || !existsSync(join(root, path))) return Boolean(optional || devOptional);
    return installed[path].version === version;
  });
}

function npm(command, stdio = ['ignore', 2, 2]) {
  // An outer `npm install --global` or `npm pack --dry-run` hands its options down.
  const options = '--global=false --dry-run=false --no-audit --no-fund --loglevel=error';
  // On Windows npm is a batch file, which needs a shell.
  return spawnSync(`npm ${command} ${options}`, { cwd: ROOT, shell: true, stdio }).status === 0;
}

/** The optional packages fetch ffmpeg. One that fails is removed, so another ffmpeg is used. */
function setUpOptionalPackages() {
  for (const [name, allowed] of Object.entries(readJson(ROOT, 'package.json').allowScripts)) {
    const folder = join(ROOT, 'node_modules', name);
    if (!allowed || name === 'node' || !existsSync(folder)) continue;
    if (!npm(`rebuild ${name}`, 'ignore')) rmSync(folder, { recursive: true, force: true });
  }
}

export function installIfStale() {
  if (packagedNode() && matchesLock(ROOT)) return;
  console.error('Installing packages. This takes a minute or two.');
  // `npm ci` empties node_modules, which Windows refuses while the Node in there runs this.
  const install = packagedNode() ? 'install --no-save' : 'ci';
  // Scripts run afterwards, by name: an npm that does not know `allowScripts` would call node-gyp
  // for better-sqlite3, which is prebuilt, and fail on a machine with no compiler.
  if (!npm(`${install} --ignore-scripts --include=dev --include=optional`)) {
    fail('The packages could not be installed. Check the connection, then try again.');
  }
  setUpOptionalPackages();
  // Last, because a missing Node is what marks an interrupted install.
  if (!packagedNode()) npm('rebuild node --ignore-scripts=false');
  if (!packagedNode()) fail('Node could not be downloaded. Check the connection, then try again.');
}

/** In a global install from git, npm links to its temporary clone and then deletes the clone. */
export function refuseLinkedGitInstall() {
  const { env } = process;
  const globalFromGit = env._PACOTE_NO_PREPARE_ && env.npm_config_global === 'true';
  if (globalFromGit && env.npm_config_install_links !== 'true') {
    fail('To install Cuebooth globally from git, run the same command with --install-links.');
  }
}
