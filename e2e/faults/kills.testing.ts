import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { scratchFolder } from '../../electron/files/scratch.testing.ts';
import { cuebooth, succeed } from './command.testing.ts';

const SEED = Number(process.env.CUEBOOTH_KILL_SEED ?? 8);
const SEEDED_MOMENTS = Number(process.env.CUEBOOTH_KILLS ?? 1);

export function copyOf(folder: string): string {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true, preserveTimestamps: true });
  return copy;
}

async function runUntil(start: string, args: string[], killAt?: number) {
  const cwd = copyOf(start);
  const env = { STEPS_FILE: join(cwd, 'steps'), KILL_AT: String(killAt) };
  const result = await cuebooth(cwd, args, { preload: 'killed-process.testing.ts', env });
  return { cwd, result, steps: readFileSync(env.STEPS_FILE, 'utf8').trim().split('\n') };
}

/**
 * Runs a command to its end in a copy of `start`, to learn its steps. `kills` then runs it in a new
 * copy for each moment: the given ones, and seeded ones. Each is killed just before its step.
 */
export async function rehearse(start: string, args: string[]) {
  const { cwd: finished, result, steps } = await runUntil(start, args);
  expect(result).toMatchObject({ exitCode: 0 });
  const anyStep = fc.noBias(fc.nat(steps.length - 1));
  const seeded = await fc.sample(anyStep, { seed: SEED, numRuns: SEEDED_MOMENTS });

  async function* kills(...moments: number[]) {
    for (const killAt of new Set([...moments, ...seeded])) {
      const killed = await runUntil(start, args, killAt);
      const step = killed.steps[killAt];
      expect(step, `step ${killAt} was reached`).toBeDefined();
      // Windows has no signals: a killed process ends with code 1.
      const ending = process.platform === 'win32' ? { exitCode: 1 } : { signal: 'SIGKILL' };
      expect(killed.result).toMatchObject(ending);
      const { cwd } = killed;
      const label = `killed before step ${killAt}, ${step}`;
      yield { cwd, killAt, step, label, repeat: () => succeed(cwd, args) };
    }
  }
  return { finished, steps, kills };
}
