import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { AudioEditor } from '../../shared/api/studio.ts';
import { Refusal } from '../../shared/refusal.ts';

/** Where each installs itself: under Program Files, under Applications, and on the PATH. */
const KNOWN = [
  {
    name: 'Audacity',
    win32: ['Audacity/Audacity.exe'],
    darwin: ['Audacity.app'],
    linux: ['audacity', 'org.audacityteam.Audacity'],
  },
  {
    name: 'Tenacity',
    win32: ['Tenacity/Tenacity.exe'],
    darwin: ['Tenacity.app'],
    linux: ['tenacity', 'org.tenacityaudio.Tenacity'],
  },
  {
    name: 'ocenaudio',
    win32: ['ocenaudio/ocenaudio.exe'],
    darwin: ['ocenaudio.app'],
    linux: ['ocenaudio'],
  },
  {
    name: 'REAPER',
    win32: ['REAPER (x64)/reaper.exe', 'REAPER/reaper.exe'],
    darwin: ['REAPER.app'],
    linux: ['reaper', 'fm.reaper.Reaper'],
  },
];

function programFolders(system: 'win32' | 'darwin' | 'linux', env: NodeJS.ProcessEnv): string[] {
  const flatpak = 'flatpak/exports/bin';
  return {
    win32: [env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA],
    darwin: ['/Applications', join(homedir(), 'Applications')],
    linux: [
      ...(env.PATH ?? '').split(delimiter),
      join('/var/lib', flatpak),
      join(homedir(), '.local/share', flatpak),
    ],
  }[system].flatMap((folder) => folder || []);
}

export function installedEditors(platform = process.platform, env = process.env): AudioEditor[] {
  const system = platform === 'win32' || platform === 'darwin' ? platform : 'linux';
  const folders = programFolders(system, env);
  return KNOWN.flatMap(({ name, [system]: files }) => {
    const program = folders
      .flatMap((folder) => files.map((file) => join(folder, file)))
      .find(existsSync);
    return program ? [{ name, program }] : [];
  });
}

/** Resolves once the program has started. It outlives Cuebooth, as it may hold unsaved work. */
export async function launch(program: string, file: string): Promise<void> {
  const isBundle = process.platform === 'darwin' && /\.app\/?$/i.test(program);
  try {
    const options = { detached: !isBundle, stdio: 'ignore' } as const;
    const child = isBundle
      ? spawn('/usr/bin/open', ['-a', program, file], options)
      : spawn(program, [file], options);
    const [exitCode] = (await once(child, isBundle ? 'exit' : 'spawn')) as [number?];
    if (exitCode) throw new Error(`open ended with ${exitCode}`);
    child.unref();
  } catch (cause) {
    throw new Refusal(
      `Cannot start ${program}: it is missing, or is not a program. Choose your audio editor in Settings.`,
      { cause },
    );
  }
}
