import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.ts';

const options = launchOptions();

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/serve.ts',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 780 },
    actionTimeout: 20_000,
    // Compositing the page through WebGL in software would take most of the tests' time.
    launchOptions: { ...options, args: [...(options.args ?? []), '--disable-gpu-compositing'] },
  },
});
