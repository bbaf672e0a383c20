// Makes sure that the browser tests have a browser.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser.ts';

function succeeds(command: string, stdio: 'inherit' | 'ignore' = 'inherit'): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio, env }).status === 0;
}

if (!findBrowser() && process.getuid?.() === 0 && succeeds('apt-get --version', 'ignore')) {
  console.log('Found no Chrome or Chromium. Installing the chromium package with apt.');
  succeeds('apt-get update -qq');
  succeeds('apt-get install -y -qq --no-install-recommends chromium');
}
if (!findBrowser()) {
  console.log('Found no Chrome or Chromium. Downloading Playwright’s own.');
  succeeds('npx playwright install chromium');
}

const browser = findBrowser();
if (browser) {
  console.log(`The browser tests use ${browser}.`);
} else {
  console.error('Could not get a browser. Install Chrome or Chromium, or name one in CHROME_PATH.');
  process.exit(1);
}
