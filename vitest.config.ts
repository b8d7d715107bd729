import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer,e2e,scripts}/**/*.test.ts'],
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Loading the source again for every file would add a quarter to the run.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    // The processes and threads that tests start would otherwise each compile the source again.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/compiled') },
    // Generous, because tests start ffmpeg and whole processes on machines with two busy cores.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
