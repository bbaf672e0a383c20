import { expect, test } from './playground.ts';

const FULL = { tag: '@full' };
const BEAM = '#preset=beam-deflection&domain.cells=[36,12]&filter.radius=5';

test('a drawing wins only if it carries its load within the limit', FULL, async ({ app, page }) => {
  await app.open(BEAM);
  await app.survey();
  await app.button('Beat the optimizer').click();
  await expect(app.status).toHaveText('Start drawing.');
  const [used, yours, rival, score] = await page.getByRole('definition').all();
  await expect(rival).not.toHaveText('–');
  await page.mouse.click(...app.at(60, 20));
  await expect(app.status).toHaveText('It does not work yet. Load 1 touches no material.');
  await expect(used).toHaveText(/^0\.\d %$/);
  await expect(yours).toHaveText('–');
  await expect(score).toHaveText('–');

  await app.drag(app.at(1, 39), app.at(119, 1));
  await expect(app.status).toContainText(
    /^It does not count yet. Deflection .* over its limit of 250/,
  );
  await expect(score).toHaveText('–');

  await app.slider('Brush size').fill('0.15');
  for (const y of [5, 20, 35]) await app.drag(app.at(1, y), app.at(119, y));
  await expect(app.status).toHaveText('It works. Now make it better.');
  await expect(score).toHaveText(/^[3-6]\d$/);
  await expect(
    page.getByRole('listitem').filter({ hasText: 'within its limit of 250' }),
  ).toBeVisible();
});

test('a thresholded design reports its limits', FULL, async ({ app, page }) => {
  await app.open(BEAM);
  await app.converged();
  await page.getByRole('button', { name: 'Threshold it' }).click();
  await expect(
    page.getByText(
      /^Thresholded, it meets its limits: deflection 2[\d.]+, within its limit of 250/,
    ),
  ).toBeVisible();
});

test('a plot against a limit leaves out the runs that miss it', FULL, async ({ app, page }) => {
  await app.open(`${BEAM}&stop.maxIterations=80`);
  await app.button('Plot against a slider').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').selectOption('Deflection limit');
  await expect(dialog).toContainText('Done.', { timeout: 90_000 });
  // Even the solid beam sinks by more than 100.
  await expect(
    dialog.getByRole('button', { name: /^Deflection limit \d\d No answer: deflection/ }).first(),
  ).toBeVisible();
  const missed = await dialog.getByRole('button', { name: 'No answer' }).count();
  await expect(dialog.locator('g > circle')).toHaveCount(8 - missed);
  await expect(dialog.locator('.axis').last()).toContainText(/100.*200.*500/);
});
