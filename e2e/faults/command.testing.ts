import { join } from 'node:path';
import { execa } from 'execa';
import { APP_ROOT } from '../../electron/app-paths.ts';

/** Runs the built command in `cwd`. `preload` is a file of this folder, for all of its threads. */
export function cuebooth(cwd: string, args: string[], { preload = '', env = {} } = {}) {
  return execa(process.execPath, [join(APP_ROOT, 'bin', 'cuebooth.js'), ...args], {
    cwd,
    env: {
      CUEBOOTH_HOME: join(cwd, 'home'),
      NODE_OPTIONS: preload && `--import=${new URL(preload, import.meta.url)}`,
      // Most of a short command's time goes to loading it.
      NODE_COMPILE_CACHE: join(APP_ROOT, 'node_modules', '.cache', 'compiled'),
      ...env,
    },
    reject: false,
  });
}

/** Standard output of a command that must succeed. */
export async function succeed(...command: Parameters<typeof cuebooth>): Promise<string> {
  const { failed, message, stdout } = await cuebooth(...command);
  if (failed) throw new Error(message);
  return stdout;
}
