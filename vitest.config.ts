import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,electron,renderer,e2e,scripts}/**/*.test.ts'],
    // Generous, because tests start ffmpeg and whole processes on machines with two busy cores.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
