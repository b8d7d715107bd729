import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { APP_ROOT } from '../../electron/app-paths.ts';
import { hasCorpus } from '../corpus/corpus.ts';
import { report } from './report.ts';

if (!hasCorpus) {
  console.log('Skipped: this benchmark needs the corpus.');
  process.exit(0);
}

/** Removed when the benchmark ends. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'cuebooth-bench-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

const PRINT_MEMORY = `data:text/javascript,process.on("exit",()=>console.error("\\nkB",process.resourceUsage().maxRSS))`;

/** Runs the built command line. `megabytes` is its peak resident memory, without ffmpeg's. */
export async function cuebooth(...args: string[]) {
  const cli = join(APP_ROOT, 'dist/electron/cli/main.js');
  const { stdout, stderr, durationMs } = await execa(
    process.execPath,
    ['--import', PRINT_MEMORY, cli, ...args],
    {
      cwd: scratch,
      env: { CUEBOOTH_HOME: join(scratch, 'home') },
    },
  );
  return {
    stdout,
    seconds: durationMs / 1000,
    megabytes: Number(/kB (\d+)$/.exec(stderr)![1]) / 1024,
  };
}

export function reportMemory(during: string, megabytes: number): void {
  report({ name: `Core's memory, ${during}`, value: megabytes, unit: 'MB', atMost: 400 });
}
