import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['{app,worker}/**/*.test.js'], testTimeout: 60_000 } });
