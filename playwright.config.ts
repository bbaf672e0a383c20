import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.ts';

const options = launchOptions();

/** These would take most of the tests' time: compositing through WebGL in software, and each window's address bar. */
const THRIFT = [
  '--disable-gpu-compositing',
  // This takes the place of Playwright's own list, so it repeats what matters of that.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,' +
    'HttpsUpgrades,MediaRouter,OptimizationHints,PaintHolding,Translate',
];

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/serve.ts',
  workers: 2,
  // These end only a test that is stuck. A busy machine can be five times as slow as an idle one.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 780 },
    actionTimeout: 60_000,
    launchOptions: { ...options, args: [...(options.args ?? []), ...THRIFT] },
  },
});
