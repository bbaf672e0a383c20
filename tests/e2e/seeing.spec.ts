import { optimize, presets } from '../../dist/lib/index.js';
import { expect, test } from './playground.ts';

for (const preset of ['mbb-classic', 'inverter-classic', 'heat-classic']) {
  test(
    `each view of ${preset} draws a picture of its own, with a legend`,
    { tag: '@full' },
    async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await app.open(`#preset=${preset}`);
      await app.converged();
      const seen = new Set();
      for (const view of await page
        .getByRole('group', { name: 'Views' })
        .getByRole('button')
        .all()) {
        await view.click();
        const colours = async () =>
          (await app.pixels(0xffffff, 0x1c2330, 0x440154, 0xf6f5f1)).join();
        await expect(page.getByRole('group', { name: 'Legend' })).toContainText(/\d/);
        await expect.poll(async () => seen.has(await colours())).toBe(false);
        seen.add(await colours());
      }
    },
  );
}

test(
  'the deformed view moves, then rests and draws no more',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=inverter-classic');
    await app.converged();
    const before = await app.canvas.screenshot();
    await expect.poll(async () => (await app.canvas.screenshot()).equals(before)).toBe(false);
    await expect(app.button('Play the motion')).toBeVisible();
    const frames = await page.evaluate(async () => {
      await new Promise((done) => setTimeout(done, 300));
      let count = 0;
      window.requestAnimationFrame = () => ++count;
      await new Promise((done) => setTimeout(done, 700));
      return count;
    });
    expect(frames).toBe(0);
  },
);

test('the probe reads the field, and the mirror shows the whole beam', async ({ app, page }) => {
  await app.open('#preset=mbb-classic&view=stress');
  await app.converged();
  await app.survey();
  await page.mouse.move(...app.at(5.5, 0.5));
  await expect(app.probe).toContainText(/Density 1.00\s+Von Mises stress 0\.\d+/);
  const { scale } = app;
  await app.button('Show the mirrored whole').click();
  await app.survey([0.6, 0.52], [0.8, 0.52]);
  expect(app.scale / scale).toBeCloseTo(0.5, 1);
});

test('the history replays by pointer and by key', { tag: '@full' }, async ({ app, page }) => {
  await app.open('#preset=mbb-classic');
  await app.converged();
  const replay = app.slider('Replay the run');
  const { x, y, width, height } = await replay.boundingBox();
  await app.drag([x + width - 30, y + height / 2], [x, y + height / 2]);
  await expect(page.getByText('Iteration 1 · compliance 1007')).toBeVisible();
  await replay.press('ArrowRight');
  await expect(page.getByText('Iteration 2 · compliance 583.63')).toBeVisible();
  await app.button('Back to the latest').click();
  await expect(page.getByRole('definition').first()).toHaveText('216.81');
});

test(
  'a pinned run and a thresholded one stand beside the live one',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic');
    await app.converged();
    await app.button('Pin to compare').click();
    await expect(page.getByText('Pinned · compliance 216.81')).toBeVisible();
    await app.slider('Volume fraction').fill('0.4');
    await expect(page.getByText(/^Now · compliance 2[6-9]\d/)).toBeVisible();
    await expect(page.getByText('Pinned · compliance 216.81')).toBeVisible();
    await app.converged();
    await page.getByRole('button', { name: 'Threshold it' }).click();
    await expect(page.getByText(/^Thresholded, [\d.]+ % better/)).toBeVisible();
  },
);

test(
  'a slider’s range is plotted from fresh runs, which can be opened',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic');
    await app.button('Plot against a slider').click();
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('Done.');
    await expect(dialog.locator('canvas')).toHaveCount(8);
    const { objective } = await optimize({ ...presets['mbb-classic'], volumeFraction: 0.95 });
    await dialog
      .getByRole('button', { name: `Volume fraction 0.95 compliance ${objective.toFixed(2)}` })
      .click();
    await expect(app.slider('Volume fraction')).toHaveValue('0.95');
  },
);

test(
  'the optimizer can be challenged, within its budget',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic');
    await app.survey();
    await app.button('Beat the optimizer').click();
    await expect(app.status).toHaveText('Start drawing.');
    const [used, , , score] = await page.getByRole('definition').all();
    await page.mouse.click(...app.at(0, 19));
    await expect(app.status).toContainText('does not work yet');
    await app.drag(app.at(0, 19), app.at(60, 0));
    await app.drag(app.at(0, 1), app.at(60, 1));
    await expect(score).toHaveText(/^[1-9]\d$/);
    await app.slider('Brush size').fill('0.15');
    await app.drag(app.at(0, 14), app.at(60, 14));
    await expect(used).toHaveText('100 %');
    await app.button('Undo').click();
    await expect(used).not.toHaveText('100 %');
    await app.button('Deformed').click();
    await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Displacements drawn');
    await app.button('Show its design').click();
    await expect(page.getByText(/^The optimizer’s · compliance 1\d\d/)).toBeVisible();
    await app.button('Leave the challenge').click();
    expect(await app.problem()).toEqual(presets['mbb-classic']);
  },
);
