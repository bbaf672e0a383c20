import { defineConfig } from 'vitest/config';
import { glyphs } from './scripts/glyphs-plugin.ts';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  plugins: [kernels(), glyphs()],
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 120_000,
    server: { deps: { inline: ['gifenc'] } },
  },
});
