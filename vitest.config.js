import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['{app,worker,e2e}/**/*.test.js'], testTimeout: 60_000 } });
