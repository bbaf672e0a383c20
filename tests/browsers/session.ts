// What the tests of other browser engines share: a display, the site, and the visit itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { expect, onTestFinished } from 'vitest';
import { serveSite } from '../../scripts/site.ts';
import { optimize, presets } from '../../src/index.ts';

export const PATIENCE = { timeout: 240_000, interval: 250 };

/** A program that ends with the test, together with whatever it has started. */
export function startProgram(path, words, options) {
  const child = spawn(path, words, { stdio: 'ignore', detached: true, ...options });
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
    await ended;
  });
  return child;
}

/** The environment of a browser on a virtual display, with a home folder of its own. */
export async function startDisplay(xvfb) {
  const home = await mkdtemp(join(tmpdir(), 'topoplay-browser-'));
  onTestFinished(() => rm(home, { recursive: true, force: true, maxRetries: 5 }));
  // It picks a free number, and prints it when it is ready.
  const words = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'];
  const server = startProgram(xvfb, words, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(server.stdout, 'data');
  return {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String(number).trim()}`,
    // Otherwise GTK starts a message bus, which outlives the test.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
}

function expectNodesResult(result, expected) {
  expect(result).toMatchObject({ status: 'converged', iterations: expected.iterations });
  expect(result.objective / expected.objective).toBeCloseTo(1, 9);
  const errors = expected.fields.density.data.map((value, cell) =>
    Math.abs(value - result.fields.density.data[cell]),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
}

/** The share of a screenshot's pixels that have the colour of material. */
function materialShare(png) {
  const { data, channels } = decode(png);
  let count = 0;
  for (let at = 0; at < data.length; at += channels)
    if ([0x1c, 0x23, 0x30].every((level, k) => Math.abs(data[at + k] - level) < 12)) count++;
  return (count * channels) / data.length;
}

/** Runs the production page and an embed. `evaluate` takes an expression, and awaits its value. */
export async function expectSiteToAgreeWithNode({ goto, evaluate, screenshot }) {
  const site = await serveSite();
  onTestFinished(site.stop);
  const expected = await optimize(presets['mbb-classic']);
  const until = (expression) => expect.poll(() => evaluate(expression), PATIENCE);
  const press = (words) =>
    until(`[...document.querySelectorAll('button')]
      .filter((button) => button.textContent.startsWith('${words}'))
      .map((button) => button.click()).length`).toBe(1);

  await goto(`${site.address}#preset=mbb-classic&theme=light`);
  await until(`document.querySelector('[role=status]')?.textContent`).toMatch(/^Converged/);
  await expect.poll(async () => materialShare(await screenshot()), PATIENCE).toBeGreaterThan(0.03);

  // The exported file is read in the page, in place of being saved.
  await evaluate(`void (HTMLAnchorElement.prototype.click = async function () {
    window.saved = await (await fetch(this.href)).text();
  })`);
  await press('Export');
  await press('JSON');
  await until('typeof saved').toBe('string');
  expectNodesResult(JSON.parse(await evaluate('saved')), expected);

  await goto(`${site.address}embed.html#preset=mbb-classic`);
  const result = `document.querySelector('topo-play').result?.()`;
  await until(`${result}?.then((result) => result?.status)`).toBe('converged');
  expectNodesResult(JSON.parse(await evaluate(`${result}.then(JSON.stringify)`)), expected);
}
