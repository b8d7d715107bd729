import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { execa } from 'execa';
import { APP_ROOT } from '../app-paths.ts';

type Outcome = { opened: true; exitCode: number } | { opened: false; reason: string };

const DOWNLOAD_LIMIT_MS = 5 * 60_000;
/** A refused download ends sooner than this, and then the reason is the only line printed. */
const DOWNLOAD_NOTICE_MS = 5_000;
const PROBE_LIMIT_MS = 20_000;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || !!process.env.DISPLAY || !!process.env.WAYLAND_DISPLAY;
}

/** Importing the package would start its download, loudly and with no time limit. */
function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The installer writes `path.txt` last, so a download that was cut short does not count. */
function installedRuntime(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : undefined;
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const program = override
    ? join(override, name ?? 'electron')
    : name && join(folder, 'dist', name);
  return program && existsSync(program) ? program : undefined;
}

async function downloadRuntime(folder: string): Promise<string | undefined> {
  const notice = setTimeout(
    () => console.error('Downloading Electron. To skip this, stop and start again with --browser.'),
    DOWNLOAD_NOTICE_MS,
  );
  await execa(process.execPath, [join(folder, 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_LIMIT_MS,
    reject: false,
  });
  clearTimeout(notice);
  return installedRuntime(folder);
}

/** Runs the studio in Electron until its window closes. `reason` is one short clause. */
export async function openInElectron(args: { project?: string; port?: number }): Promise<Outcome> {
  if (!hasDisplay()) return { opened: false, reason: 'there is no display' };
  const folder = electronPackage();
  if (!folder) return { opened: false, reason: 'Electron is not part of this install' };
  const runtime = installedRuntime(folder) ?? (await downloadRuntime(folder));
  if (!runtime) return { opened: false, reason: "Electron's runtime could not be downloaded" };

  // Chromium refuses to start as root with its sandbox on.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Editors built on Electron leave this in their terminals, and it turns Electron into plain Node.
  const options = { env: { ELECTRON_RUN_AS_NODE: undefined }, reject: false } as const;
  const appArguments = [
    ...(args.port ? [`--port=${args.port}`] : []),
    ...(args.project ? [resolve(args.project)] : []),
  ];
  const { exitCode = 1 } = await execa(runtime, [...switches, APP_ROOT, ...appArguments], {
    ...options,
    stdio: 'inherit',
    windowsHide: false,
  });
  if (exitCode === 0) return { opened: true, exitCode };

  // A runtime that cannot even print its version lacks a library or a sandbox: the app never ran.
  const probe = await execa(runtime, [...switches, '--version'], {
    ...options,
    stdio: 'ignore',
    timeout: PROBE_LIMIT_MS,
  });
  return probe.failed
    ? { opened: false, reason: "Electron's runtime does not start on this system" }
    : { opened: true, exitCode };
}
