import { defineConfig } from 'vitest/config';
import { glyphs } from './scripts/glyphs-plugin.ts';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  plugins: [kernels(), glyphs()],
  test: {
    include: ['tests/**/*.test.ts'],
    // A test without a tag is a unit test: it is quick, and needs no build.
    tags: [
      { name: 'slow', description: 'Left out of `npm run test:unit`.' },
      { name: 'full', description: 'Only in `npm run test:full`.', timeout: 600_000 },
    ],
    maxWorkers: 2,
    // No test changes a module, and loading them afresh for each file takes a quarter of the time.
    isolate: false,
    testTimeout: 120_000,
    server: { deps: { inline: ['gifenc'] } },
  },
});
