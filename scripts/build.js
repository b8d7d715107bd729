import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, readJson, ROOT } from './checkout.js';
import { filesUnder, fingerprint, replaceFiles } from './folders.js';
import { installIfStale } from './install.js';
import { licencesText, PAGE_LICENCES } from './licences.js';
import { runTool } from './tools.js';

const DIST = join(ROOT, 'dist');
const COMMON_SOURCES = ['shared', 'package-lock.json', 'tsconfig.base.json', 'scripts/build.js'];
/** Standard output belongs to the command that follows the build. */
const TO_STDERR = ['ignore', 2, 2];

const PARTS = [
  {
    name: 'core',
    sources: ['electron'],
    outputs: ['electron', 'shared'],
    // Not bundled, because worker threads load modules by URL.
    compile(folder) {
      const args = ['-p', 'electron', '--noEmit', 'false', '--noCheck', '--outDir', folder];
      return runTool('typescript', 'tsc', args, TO_STDERR);
    },
  },
  {
    name: 'page',
    sources: ['renderer', 'vite.config.ts'],
    outputs: ['renderer'],
    compile(folder) {
      const args = ['build', '--logLevel', 'warn', '--outDir', join(folder, 'renderer')];
      return runTool('vite', 'vite', args, TO_STDERR);
    },
  },
  {
    name: 'licences',
    sources: [
      PAGE_LICENCES,
      'LICENSE',
      'resources/notices.txt',
      'scripts/licences.js',
      // The lock file does not say whether an optional package was installed.
      'node_modules/ffmpeg-static/package.json',
    ],
    outputs: ['licences'],
    compile(folder) {
      mkdirSync(join(folder, 'licences'));
      writeFileSync(join(folder, 'licences', 'Licences.txt'), licencesText(ROOT));
      return 0;
    },
  },
];

function sourceFingerprint({ sources }) {
  const files = [...sources, ...COMMON_SOURCES].flatMap((path) => filesUnder(ROOT, path));
  return fingerprint(
    ROOT,
    files.filter((file) => !/\.test(ing)?\.tsx?$/.test(file)),
  );
}

function outputFingerprint({ outputs }) {
  return fingerprint(
    DIST,
    outputs.flatMap((path) => filesUnder(DIST, path)),
  );
}

/** Returns false, and leaves the last build as it is, if the part does not compile. */
function buildIfStale(part) {
  const record = join(DIST, `.${part.name}.json`);
  const built = readJson(record);
  const source = sourceFingerprint(part);
  if (built?.source === source && built.output === outputFingerprint(part)) return true;

  console.error(`Building the ${part.name}.`);
  mkdirSync(DIST, { recursive: true });
  const staging = mkdtempSync(join(DIST, '.staging-'));
  try {
    if (part.compile(staging) !== 0) return false;
    for (const folder of part.outputs) replaceFiles(join(staging, folder), join(DIST, folder));
    writeFileSync(record, JSON.stringify({ source, output: outputFingerprint(part) }));
    return true;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Installs and builds whatever is missing or stale. */
export function makeReady() {
  installIfStale();
  for (const part of PARTS) {
    if (!buildIfStale(part)) fail(`The ${part.name} did not build. The cause is above.`);
  }
}
