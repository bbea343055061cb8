import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{app,build,worker,e2e}/**/*.test.js'], testTimeout: 60_000 },
});
