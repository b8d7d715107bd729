import { createRequire } from 'node:module';
import { delimiter, isAbsolute, join, resolve } from 'node:path';
import { existsSync } from 'node:fs';
import { execa } from 'execa';
import { Refusal } from '../../shared/refusal.ts';

const PROGRAM = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';

function fromPackage(name: string): string[] {
  try {
    const found = createRequire(import.meta.url)(name) as string | { path: string } | null;
    return found ? [typeof found === 'string' ? found : found.path] : [];
  } catch {
    // Both packages are optional, and one throws on a platform that it has no build for.
    return [];
  }
}

function* candidates(searchPath: string): Generator<string> {
  yield* fromPackage('ffmpeg-static');
  for (const entry of searchPath.split(delimiter)) {
    const folder = entry.replaceAll('"', '');
    if (isAbsolute(folder)) yield join(folder, PROGRAM);
  }
  yield* fromPackage('@ffmpeg-installer/ffmpeg');
}

async function faultOf(program: string): Promise<string | null> {
  if (!existsSync(program)) return 'does not exist';
  const options = { reject: false, stdin: 'ignore', timeout: 60_000 } as const;
  const { failed, stdout } = await execa(program, ['-hide_banner', '-encoders'], options);
  if (failed) return 'does not run as ffmpeg';
  return /\blibvorbis\b/.test(stdout) ? null : 'was built without libvorbis';
}

/** The path of the first ffmpeg that runs and can write Ogg Vorbis. */
export async function findFfmpeg(env: NodeJS.ProcessEnv): Promise<string> {
  if (env.CUEBOOTH_FFMPEG) {
    const chosen = resolve(env.CUEBOOTH_FFMPEG);
    const fault = await faultOf(chosen);
    if (fault === null) return chosen;
    throw new Refusal(
      `CUEBOOTH_FFMPEG names ${chosen}, which ${fault}. ` +
        'Set it to the full path of an ffmpeg with libvorbis, or remove it.',
    );
  }
  for (const program of candidates(env.PATH ?? '')) {
    if ((await faultOf(program)) === null) return program;
  }
  throw new Refusal(
    'Cuebooth needs ffmpeg with libvorbis to read and export audio, and found none. ' +
      'Install ffmpeg, or set CUEBOOTH_FFMPEG to its full path.',
  );
}
