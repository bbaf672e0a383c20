import { expect, test } from './playground.ts';

const full = { tag: '@full' };

test('known misses are listed with their causes, and counted', full, async ({ app, page }) => {
  await app.open('#preset=piezo-beam&stop.maxIterations=1');
  await app.unfold('Check against references');
  await expect(
    page.getByText('8 of 9 checks pass. 1 is a known miss. 9 of 9 regression values hold.'),
  ).toBeVisible({ timeout: 90_000 });
  await expect(page.getByText('Known: Any mixture of 72 and 76 GPa')).toBeVisible();

  await app.open('#preset=phase-field-cantilever&stop.maxIterations=1');
  await app.unfold('Check against references');
  await expect(page.getByText('Known misses that take too long to run here')).toBeVisible();
  await expect(page.getByText(/^Known: /)).toHaveCount(5, { timeout: 90_000 });
});

test('a support that is drawn under a finished dome is used', full, async ({ app, page }) => {
  await app.open('#preset=darcy-dome');
  await expect(app.status).toContainText('Converged', { timeout: 90_000 });
  await app.survey();
  await app.button('Support').click();
  await page.mouse.move(...app.at(26, 0));
  await page.mouse.down();
  await page.mouse.move(...app.at(30, 0), { steps: 4 });
  await page.mouse.up();
  // It was over 10,000.
  await expect(page.getByText(/^2,?\d{3}(\.\d+)?$/).first()).toBeVisible({ timeout: 90_000 });
  await expect(app.status).toContainText('Converged', { timeout: 90_000 });
});

test('solid that sinks into solid is not called converged', full, async ({ app, page }) => {
  const clamp = '{"at":{"box":[[0.7,0],[1,0]]},"fix":["x","y"]}';
  await app.open(`#preset=contact-c-shape&pusher.travel=0.45&supports.1=${clamp}`);
  await expect(page.getByText('Solid penetrates solid')).toBeVisible({ timeout: 90_000 });
  await expect(app.status).toContainText('Infeasible');
});

test('a thing to try is offered only where its promise holds', full, async ({ app }) => {
  const checkerboard = app.button('Turn the filter off and watch it checkerboard');
  await app.open('#preset=mbb-classic&stop.maxIterations=1');
  await expect(checkerboard).toBeVisible();
  await app.open('#preset=beam-printed&stop.maxIterations=1');
  await expect(app.button('Set the penalty to 1')).toBeVisible();
  await expect(checkerboard).toBeHidden();
  await expect(app.button('Sharpen the edges with a projection')).toBeHidden();
});
