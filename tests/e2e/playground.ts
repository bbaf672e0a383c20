import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { decode } from 'fast-png';

export { expect };

/** The production page, as a user drives it. */
class Driver {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole('status');
    this.canvas = page.getByRole('region', { name: 'Stage' }).locator('canvas');
  }

  open(hash = '') {
    return this.page.goto(process.env.TOPOPLAY_SITE + hash);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  slider(name) {
    return this.page.getByRole('slider', { name, exact: true });
  }

  converged() {
    return expect(this.status).toContainText('Converged');
  }

  async iteration() {
    return Number(/\d+/.exec(await this.status.textContent()));
  }

  async type(name, text) {
    const field = this.page.getByRole('textbox', { name, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  async download(format) {
    await this.button('Export').click();
    const download = this.page.waitForEvent('download');
    await this.page.getByRole('button', { name: format }).click();
    return readFile(await (await download).path());
  }

  async result() {
    return JSON.parse(await this.download('JSON'));
  }

  /** How many of the stage's pixels are close to each colour, given as 0xrrggbb. */
  async pixels(...colours) {
    const { data, channels } = decode(await this.canvas.screenshot());
    return colours.map((colour) => {
      let count = 0;
      for (let at = 0; at < data.length; at += channels) {
        if ([16, 8, 0].every((shift, k) => Math.abs(data[at + k] - ((colour >> shift) & 255)) < 12))
          count++;
      }
      return count;
    });
  }
}

/** Every test also fails on a page error, a console error or a request to another origin. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!localhost)/.test(request.url()) && faults.push(request.url()),
    );
    await use(new Driver(page));
    expect(faults).toEqual([]);
  },
});
