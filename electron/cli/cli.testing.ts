import { join } from 'node:path';
import { execa } from 'execa';
import { scratchFolder } from '../files/scratch.testing.ts';

/** Runs the command line as a user would, in a folder that holds `files`. */
export function commandLine(files: Record<string, string | Uint8Array> = {}) {
  const cwd = scratchFolder(files);
  const options = {
    cwd,
    env: { CUEBOOTH_HOME: join(cwd, '.home'), CUEBOOTH_STEAM: cwd },
    reject: false,
  };
  const run = (...args: string[]) =>
    execa(process.execPath, [join(import.meta.dirname, 'main.ts'), ...args], options);
  /** Standard output of a command that must succeed. */
  const ok = async (...args: string[]) => {
    const { exitCode, stdout, stderr } = await run(...args);
    if (exitCode !== 0) throw new Error(`cuebooth ${args.join(' ')}: ${stderr}`);
    return stdout;
  };
  const json = async (...args: string[]) => JSON.parse(await ok(...args, '--json'));
  return { cwd, run, ok, json };
}
