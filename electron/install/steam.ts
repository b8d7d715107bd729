import { homedir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { findPath, type Disk } from '../../shared/games/disk.ts';
import { decodeText } from '../../shared/text/decode.ts';

/** What finding Steam needs to know of a computer. */
export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  env: NodeJS.ProcessEnv;
  /** Steam's folders according to Windows' registry. */
  registry(): Promise<string[]>;
}

/** The Steam Deck uses the first. The last three are Flatpak's two and Snap's. */
const LINUX_FOLDERS = [
  '.local/share/Steam',
  '.steam/steam',
  '.steam/root',
  '.steam/debian-installation',
  '.var/app/com.valvesoftware.Steam/.local/share/Steam',
  '.var/app/com.valvesoftware.Steam/data/Steam',
  'snap/steam/common/.local/share/Steam',
];

/** Not `reg query`, which answers in the console's code page and garbles a path with accents. */
const REGISTRY_QUERY = String.raw`[Console]::OutputEncoding = [Text.Encoding]::UTF8;
  [Microsoft.Win32.Registry]::GetValue('HKEY_CURRENT_USER\Software\Valve\Steam', 'SteamPath', '');
  [Microsoft.Win32.Registry]::GetValue('HKEY_LOCAL_MACHINE\Software\WOW6432Node\Valve\Steam', 'InstallPath', '')`;

async function readRegistry(): Promise<string[]> {
  const system = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32');
  const { stdout } = await execa(
    join(system, 'WindowsPowerShell/v1.0/powershell.exe'),
    ['-NoProfile', '-NonInteractive', '-Command', REGISTRY_QUERY.replaceAll('\n', '')],
    { reject: false, timeout: 10_000, stdin: 'ignore', lines: true },
  );
  return stdout.map((line) => line.trim());
}

let registry: Promise<string[]> | undefined;

export function thisMachine(): Machine {
  const { platform, env } = process;
  return { platform, env, home: homedir(), registry: () => (registry ??= readRegistry()) };
}

async function steamFolders(machine: Machine): Promise<string[]> {
  const { platform, home, env } = machine;
  const under = (folder: string | undefined): string[] => (folder ? [`${folder}/Steam`] : []);
  if (env.CUEBOOTH_STEAM) return [env.CUEBOOTH_STEAM];
  if (platform === 'darwin') return under(`${home}/Library/Application Support`);
  if (platform === 'win32') {
    const usual = [env['ProgramFiles(x86)'], env.ProgramFiles].flatMap(under);
    return [...(await machine.registry()).filter((folder) => folder !== ''), ...usual];
  }
  return [...under(env.XDG_DATA_HOME), ...LINUX_FOLDERS.map((folder) => `${home}/${folder}`)];
}

/** The values of the matching keys in one of Valve's text files, at any depth. */
function valuesIn(disk: Disk, folder: string, name: string, key: RegExp): string[] {
  try {
    const file = findPath(disk, folder, name);
    const text = file === null ? '' : decodeText(disk.read(file), 'windows-1252').text;
    return [...text.matchAll(/"([^"\s]+)"[ \t]+"((?:[^"\\\n]|\\.)*)"/g)].flatMap(
      ([, found = '', value = '']) => (key.test(found) ? value.replace(/\\(["\\])/g, '$1') : []),
    );
  } catch {
    // A library on a disk that cannot be read must not hide the others.
    return [];
  }
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/').replace(/\/$/, '');
}

/** Until 2021 a library was `"1" "D:\\Games"`. Now it has a `path`, and numbered keys are games. */
function librariesOf(disk: Disk, steam: string): string[] {
  const listed = ['steamapps', 'config'].flatMap((folder) =>
    valuesIn(disk, steam, `${folder}/libraryfolders.vdf`, /^(?:path|\d+)$/i),
  );
  return [steam, ...listed.map(withSlashes).filter((path) => /^(?:\/|[a-z]:)/i.test(path))];
}

/** Where Steam has a game, spelt as `Disk` wants it. */
export async function steamInstalls(
  appId: number,
  disk: Disk,
  machine: Machine,
): Promise<string[]> {
  const steams = (await steamFolders(machine)).map(withSlashes);
  const libraries = new Set(steams.flatMap((steam) => librariesOf(disk, steam)));
  return [...libraries].flatMap((library) =>
    valuesIn(disk, library, `steamapps/appmanifest_${appId}.acf`, /^installdir$/i).flatMap(
      (name) => findPath(disk, library, `steamapps/common/${name}`) ?? [],
    ),
  );
}
