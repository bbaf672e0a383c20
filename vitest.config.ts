import { defineConfig } from 'vitest/config';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  plugins: [kernels()],
  test: { include: ['tests/**/*.test.ts'], maxWorkers: 2, testTimeout: 120_000 },
});
