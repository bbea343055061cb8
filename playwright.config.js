import { defineConfig } from '@playwright/test';
import { ensureChromium } from './e2e/support/browsers.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.js',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A busy machine can stall a browser past a snippet's own timeout. Such a test is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: { executablePath: ensureChromium() } },
});
