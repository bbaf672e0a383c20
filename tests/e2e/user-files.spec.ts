import { encode, optimize, presets } from '../../dist/lib/index.js';
import { BY_COLUMNS, mat } from '../support/files.ts';
import { expect, test } from './playground.ts';

const MATERIAL = 0x1c2330;

test(
  'the export dialog shows the stage’s level, and changes it for both',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=heat-classic&view=outline');
    await app.converged();
    const result = await app.result();
    const [before] = await app.pixels(MATERIAL);
    await app.button('Export').click();
    const field = page.getByRole('textbox', { name: 'Cut at a density of' });
    await expect(field).toHaveAttribute('placeholder', /^0\.\d+, auto/);
    const usual = parseFloat(await field.getAttribute('placeholder'));
    await expect(page.getByText(`Outline at a density of ${usual}`)).toBeAttached();
    await app.type('Cut at a density of', '7');
    await expect(page.getByRole('dialog')).toContainText('between 0 and 1');
    await app.type('Cut at a density of', '0,7');
    await app.button('Close').click();

    await expect.poll(async () => (await app.pixels(MATERIAL))[0]).toBeLessThan(0.8 * before);
    expect((await app.download('SVG')).equals(await encode(result, 'svg', { level: 0.7 }))).toBe(
      true,
    );
    await expect(page).toHaveURL(/threshold=0\.7/);
  },
);

test(
  'an edited objective has the density’s own beside it',
  { tag: '@full' },
  async ({ app, page }) => {
    const result = await optimize(presets['mbb-classic']);
    await app.open('#preset=heat-classic');
    await app.pick('edited.json', JSON.stringify({ ...result, objective: 99 }));
    await expect(page.locator('.stored-note')).toHaveText(
      /^Stored: 99\. Analysed again: 216\.\d+\.$/,
    );
    await app.button('Continue').click();
    await expect(page.locator('.stored-note')).toBeHidden();
  },
);

test(
  'half a picture is refused, and a MATLAB vector is laid on the grid',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic&domain.cells=[5,3]');
    await app.converged();
    const jpeg = await page.screenshot({ type: 'jpeg' });
    const gif = await encode(await app.result(), 'gif', { frames: [], width: 200 });
    const svg = Buffer.from(
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"><rect width="4" height="3"/></svg>',
    );
    for (const [type, whole] of Object.entries({ jpeg, gif, 'svg+xml': svg })) {
      await app.pick(`half.${type}`, whole.subarray(0, whole.length * 0.8), `image/${type}`);
      await expect(page.locator('.toast')).toContainText(
        `half.${type} cannot be opened. The picture is cut short`,
      );
      await app.pick(`whole.${type}`, whole, `image/${type}`);
      await expect(page.getByRole('dialog')).toContainText(`Use whole.${type}`);
      await app.button('Close').click();
    }
    await app.pick('x.mat', mat({ x: [[15, 1], BY_COLUMNS] }, true));
    await expect(page.getByRole('dialog')).toContainText(/5 × 3 values.*order of top88/);
  },
);
