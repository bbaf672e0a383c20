import { expect, test } from './playground.ts';

test(
  'an inlet is dragged round a corner, the channel follows, and tracers move',
  { tag: '@full' },
  async ({ app }) => {
    await app.open('#preset=flow-bend&domain.cells=[20,20]&view=density');
    await app.converged();
    await app.survey([0.46, 0.52], [0.54, 0.48]);
    await app.drag(app.at(0, 0.8, -12), app.at(0.4, 1, 0, -12));
    await expect.poll(async () => (await app.problem()).inlets[0].at.box[0][1]).toBe(1);
    const { fields, steered } = await app.result();
    const densityAt = (x, y) => fields.density.data[20 * Math.floor(20 * y) + Math.floor(20 * x)];
    expect(steered).toBe(true);
    expect(densityAt(0.42, 0.97)).toBeLessThan(0.1);
    expect(densityAt(0.02, 0.8)).toBeGreaterThan(0.9);

    await app.button('Flow').click();
    await app.page.mouse.move(0, 0);
    await app.painted();
    const first = await app.canvas.screenshot();
    await expect.poll(async () => first.equals(await app.canvas.screenshot())).toBe(false);
  },
);

test(
  'an analysis answers its controls, in the page and in an embed',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=microfluidics-duct');
    await app.converged();
    expect((await app.result()).metrics.peakVelocity).toBeCloseTo(0.1227, 4);
    await page.getByRole('combobox', { name: 'Section' }).selectOption('Endless slit');
    await expect.poll(async () => (await app.result()).metrics.peakVelocity).toBeCloseTo(1 / 8, 6);

    await app.open('embed.html#preset=microfluidics-duct');
    await expect(page.locator('.score')).toContainText('0.1226');
  },
);
