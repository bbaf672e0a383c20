import { defineConfig } from 'vite';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  plugins: [kernels()],
  publicDir: false,
  logLevel: 'warn',
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/lib',
    rolldownOptions: {
      checks: { pluginTimings: false },
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
