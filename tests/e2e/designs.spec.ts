import { expect, test } from './playground.ts';

const [STIFF, SOFT] = [0x2c62be, 0xeea02a];

test(
  'polygons show two materials, and grow again round a drawn hole',
  { tag: '@full' },
  async ({ app }) => {
    await app.open(
      '#preset=polygonal-outline&mesh.count=400&filter.radius=5&stop.maxIterations=25',
    );
    const { metrics } = await expect(app.status)
      .toContainText('limit')
      .then(() => app.result());
    const [stiff, soft] = await app.pixels(STIFF, SOFT);
    expect(stiff).toBeGreaterThan(soft);
    expect(soft).toBeGreaterThan(1000);

    await app.survey([0.5, 0.45], [0.62, 0.5]);
    await app.button('Void').click();
    await app.button('Circle').click();
    await app.drag(app.at(65, 30), app.at(73, 30));
    await expect
      .poll(async () => (await app.result()).metrics.area)
      .toBeCloseTo(metrics.area - 200, -2);
  },
);

test(
  'splines show their histogram, and a phase field its energies to scrub',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=isogeometric-coarse&view=net');
    await app.converged();
    const heights = await page
      .locator('.histogram i')
      .evaluateAll((bars) => bars.map((bar) => bar.offsetHeight));
    expect(Math.min(heights[0], heights[15])).toBeGreaterThan(4 * heights[8]);

    await app.open('#preset=phase-field-ring');
    await app.converged();
    const chart = app.slider('Replay the run');
    await expect(chart).toContainText('elastic');
    await expect(page.locator('.histogram')).toBeHidden();
    await chart.click();
    await expect(page.getByText(/^Iteration [23]\d ·/)).toBeVisible();
  },
);
