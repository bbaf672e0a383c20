import { defineConfig } from 'vite';
import { kernels } from './scripts/kernels-plugin.ts';

export default defineConfig({
  base: './',
  logLevel: process.argv.includes('build') ? 'warn' : 'info',
  plugins: [kernels()],
  // A classic worker is the only kind that starts from file:// and in sandboxed frames.
  worker: {
    format: 'iife',
    plugins: () => [kernels()],
    rolldownOptions: { checks: { pluginTimings: false } },
  },
  build: {
    outDir: 'dist/site',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { pluginTimings: false } },
    chunkSizeWarningLimit: 1200,
  },
});
