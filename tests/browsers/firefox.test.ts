import { expect, onTestFinished, test } from 'vitest';
import { requireProgram } from '../support/programs.ts';
import { expectSiteToAgreeWithNode, PATIENCE, startDisplay } from './session.ts';

test('Firefox runs the page and an embed to Node’s result', { tags: ['full'] }, async (context) => {
  const executablePath = requireProgram(context, 'firefox-esr', 'firefox');
  // Without a display it has no WebGL.
  const env = await startDisplay(requireProgram(context, 'Xvfb'));
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    env,
    headless: true,
    defaultViewport: { width: 1280, height: 780 },
    timeout: PATIENCE.timeout,
  });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await expectSiteToAgreeWithNode({
    goto: (address) => page.goto(address, { timeout: PATIENCE.timeout }),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot(),
  });
  expect(errors).toEqual([]);
});
