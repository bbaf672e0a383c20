import { expect, test } from './playground.ts';

const FULL = { tag: '@full' };
const SMALL = '#preset=cantilever&domain.cells=[36,18]&filter.radius=6';

const objective = (page) => page.getByRole('definition').first();
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** The status of the run before an edit may still stand, so the count must pass that. */
async function convergedAfter(app, edit) {
  const before = await app.iteration();
  await edit();
  await expect.poll(() => app.iteration()).not.toBe(before);
  await app.converged();
}

test(
  'Ctrl+Z in a field undoes the edit, and brings back the very design',
  FULL,
  async ({ app, page }) => {
    await app.open(SMALL);
    await app.converged();
    const fresh = await app.result();
    await expect(app.button('Steered design')).toBeHidden();
    await convergedAfter(app, () => app.type('Volume fraction value', '0.25'));
    const steered = await app.result();
    const shown = await objective(page).textContent();
    await convergedAfter(app, () => app.type('Volume fraction value', '0.6'));

    await convergedAfter(app, () => page.keyboard.press('Control+z'));
    await expect(field(page, 'Volume fraction value')).toHaveValue('0.25');
    await expect(objective(page)).toHaveText(shown);
    await expect(app.button('Steered design')).toBeVisible();
    expect(await app.result()).toEqual(steered);

    await convergedAfter(app, () => app.button('Undo').click());
    await expect(app.button('Steered design')).toBeHidden();
    expect(await app.result()).toEqual(fresh);
    await convergedAfter(app, () => app.button('Redo').click());
    expect(await app.result()).toEqual(steered);

    // Text that has not been entered is the field's own to undo.
    await field(page, 'Volume fraction value').pressSequentially('9');
    await page.keyboard.press('Control+z');
    await expect(field(page, 'Volume fraction value')).toHaveValue('0.25');
    await expect(app.slider('Volume fraction')).toHaveValue('0.25');
  },
);

test(
  'after several edits the chart is scaled to the present problem',
  FULL,
  async ({ app, page }) => {
    await app.open(SMALL);
    await app.converged();
    await app.unfold('Loads and supports');
    for (const [name, value] of [
      ['Load 1 force y', '-1000'],
      ['Load 1 force y', '-0.01'],
      ['Load 1 force y', '-2'],
      ['Load 1 at y', '60'],
    ])
      await convergedAfter(app, () => app.type(name, value));
    const latest = Number(await objective(page).textContent());
    const ticks = await app
      .slider('Replay the run')
      .locator('.axis')
      .first()
      .locator('text')
      .allTextContents();
    expect(ticks.length).toBeGreaterThan(1);
    for (const tick of ticks) expect(Math.abs(Math.log10(tick / latest))).toBeLessThan(1.2);
    await app.type('Load 1 case', '0');
    await expect(
      page.getByRole('alert').filter({ hasText: '“Case” of load 1 is 0' }),
    ).toBeVisible();
  },
);

test('a new scene and an edit each interrupt a long iteration', FULL, async ({ app, page }) => {
  // One iteration of this takes minutes.
  const slow = 'preset=contact-stop&domain.cells=[140,70]';
  for (const escape of [
    () => page.evaluate(() => (location.hash = 'preset=mbb-classic')),
    () => app.type('Resolution value', '12'),
  ]) {
    await app.open(`#${slow}`);
    await expect(page.locator('.status.slow')).toBeVisible();
    const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
    await escape();
    await ended;
    await expect.poll(() => app.iteration()).toBeGreaterThan(0);
  }
});

test(
  'a blank after a beam under limits has square cells at any size, and runs',
  FULL,
  async ({ app, page }) => {
    await app.open('#preset=beam-deflection');
    await app.unfold('Domain');
    await app.button('Start from a blank domain').click();
    await app.type('Width', '750');
    await app.type('Height', '500');
    await expect(field(page, 'Resolution value')).toHaveValue('84 × 56');
    await app.unfold('Loads and supports');
    await app.button('Add support').click();
    await app.type('Support 1 at x', '0');
    await app.button('Add support').click();
    await app.type('Support 2 at x', '750');
    await app.button('Add load').click();
    const { problem, warnings } = await app.converged().then(() => app.result());
    expect([problem.minimize, problem.limits, warnings]).toEqual([
      'compliance',
      { displacement: [] },
      [],
    ]);
  },
);

test('the first limit is a deflection, also after a frequency', FULL, async ({ app, page }) => {
  await app.open(SMALL);
  await app.converged();
  const deflection = Number(await objective(page).textContent());
  await app.unfold('Limits and making');
  const aim = page.getByRole('combobox', { name: 'Aim' });
  await aim.selectOption('Highest frequency');
  await expect(page.getByRole('term').first()).toHaveText('Period');
  await app.converged();
  const period = Number(await objective(page).textContent());
  await aim.selectOption('Least material');
  const limit = Number(await field(page, 'Deflection limit value').inputValue());
  expect(period / deflection).toBeGreaterThan(5);
  expect(Math.abs(Math.log2(limit / deflection))).toBeLessThan(1);
});

test('a load that is clicked onto a section lands on the cut', FULL, async ({ app, page }) => {
  await app.open('#preset=cantilever-3d&domain.cells=[16,8,8]&stop.maxIterations=8&section=z:0.5');
  await expect(app.status).toContainText('limit');
  await app.button('Load').click();
  const { x, y, width, height } = await app.canvas.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await app.unfold('Loads and supports');
  await app.unfold('Domain');
  const depth = Number(await field(page, 'Depth').inputValue());
  await expect(field(page, 'Load 2 at z')).toHaveValue(String(depth / 2));
});

test('equal gaps pump nothing, and their slip is charted', FULL, async ({ app, page }) => {
  await app.open('#preset=ac-pump-planar');
  await page.getByRole('button', { name: 'Make the gaps equal' }).click();
  await expect(objective(page)).toHaveText('0');
  await expect(app.slider('Replay the run')).toContainText('Slip along the wall');
  await expect(app.slider('Replay the run').locator('path.curve').last()).toHaveAttribute(
    'd',
    /L.*L/,
  );
});
