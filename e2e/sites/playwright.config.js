import base from '../../playwright.config.js';

export default {
  ...base,
  testDir: '.',
  testMatch: ['generators.js', 'installs.js'],
  outputDir: '../../test-results/sites',
  globalSetup: './pack.js',
  workers: 1,
  reporter: 'list',
  timeout: 600_000,
  expect: { timeout: 30_000 },
  use: { ...base.use, actionTimeout: 30_000, viewport: { width: 1280, height: 1500 } },
};
