import { defineConfig } from 'playwright/test';

export default defineConfig({
  testDir: 'e2e/journeys',
  testMatch: '*.spec.ts',
  globalSetup: './e2e/fixture/get-browser.ts',
  // Journeys spend much of their time waiting for sound, so two fit on two cores.
  workers: 2,
  // A journey that needs its second try is reported as flaky, and is a fault to mend.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 30_000, screenshot: 'only-on-failure' },
  reporter: 'list',
});
