import { defineConfig } from 'vitest/config';
import { glyphs } from './scripts/glyphs-plugin.ts';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  plugins: [kernels(), glyphs()],
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/engines.ts'],
    maxWorkers: 2,
    // No test changes a module, and loading them afresh for each file takes a quarter of the time.
    isolate: false,
    testTimeout: 120_000,
    server: { deps: { inline: ['gifenc'] } },
  },
});
