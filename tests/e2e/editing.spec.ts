import { optimize } from '../../dist/lib/index.js';
import { expect, test } from './playground.ts';

test.beforeEach(async ({ app }) => {
  await app.open('#preset=mbb-classic');
  await app.converged();
  await app.survey();
});

test('a load dragged into the void is followed as it moves, and ends near a fresh run', async ({
  app,
  page,
}) => {
  await app.drag(app.at(0, 20, 0, -68), app.at(56, 20, 0, -68), { lift: false, steps: 10 });
  await expect.poll(() => app.iteration()).toBeGreaterThan(110);
  await page.mouse.up();
  await app.converged();
  const steered = await app.result();
  expect(steered.problem.loads[0].at).toEqual({ point: [56, 20] });
  expect(steered.objective / (await optimize(steered.problem)).objective).toBeLessThan(1.15);

  // The whole drag is one step.
  await page.keyboard.press('Control+z');
  expect((await app.problem()).loads[0].at).toEqual({ point: [0, 20] });
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Redo').click();
  expect((await app.problem()).loads[0].at).toEqual({ point: [56, 20] });
});

test(
  'the volume goes from 0.15 to 0.8 and back, and ends near a fresh run',
  { tag: '@full' },
  async ({ app }) => {
    for (const volume of ['0.15', '0.8', '0.15']) {
      await app.slider('Volume fraction').fill(volume);
      await app.converged();
    }
    const steered = await app.result();
    expect(steered.metrics.volume).toBeCloseTo(0.15, 2);
    expect(steered.objective / (await optimize(steered.problem)).objective).toBeLessThan(1.15);
  },
);

test('loads are added, aimed, spread, turned, put in a case and deleted', async ({ app, page }) => {
  await app.button('Load').click();
  await app.drag(app.at(30, 10), app.at(40, 10));
  await app.button('Along a line').click();
  await app.drag(app.at(20, 20), app.at(40, 19));
  await app.button('Move').click();
  await page.getByRole('combobox', { name: 'Load case' }).selectOption('Case 2');
  await page.mouse.click(...app.at(0, 20, 0, -40));
  await app.painted();
  await app.drag(app.at(0, 20, 0, -92), app.at(0, 20, 60, -60));
  expect((await app.problem()).loads).toMatchObject([
    { force: [expect.closeTo(-0.7071, 3), expect.closeTo(-0.7071, 3)] },
    { at: { point: [30, 10] }, force: [1, 0], case: 1 },
    {
      at: {
        box: [
          [20, 20],
          [40, 20],
        ],
      },
      force: [0, -1],
      case: 2,
    },
  ]);
  await app.button('Delete').click();
  expect((await app.problem()).loads).toHaveLength(2);
});

test('a blank domain says what it lacks, until it is held and loaded', async ({ app, page }) => {
  await app.unfold('Domain');
  await app.button('Start from a blank domain').click();
  await expect(app.notice).toContainText('no supports');
  await app.button('Roller').click();
  await app.drag(app.at(50, 0), app.at(60, 0));
  await app.button('Load').click();
  await page.mouse.click(...app.at(30, 20));
  await expect(app.notice).toContainText('sliding left and right');
  await app.button('Support').click();
  await app.button('Pin').click();
  await page.mouse.click(...app.at(20, 0));
  await app.button('Clamp').click();
  await page.mouse.click(...app.at(1, 10));
  expect((await app.problem()).supports).toEqual([
    {
      at: {
        box: [
          [50, 0],
          [60, 0],
        ],
      },
      fix: ['y'],
    },
    { at: { point: [20, 0] }, fix: ['x', 'y'] },
    {
      at: {
        box: [
          [0, 0],
          [0, 20],
        ],
      },
      fix: ['x', 'y'],
    },
  ]);
  await expect(app.notice).toBeEmpty();
});

test(
  'paint is kept, travels in the copied link, and a cut says so',
  { tag: '@full' },
  async ({ app, page, context }) => {
    await app.button('Solid').click();
    await app.drag(app.at(50, 17), app.at(57, 17));
    await app.button('Void').click();
    await app.button('Circle').click();
    await app.drag(app.at(30, 10), app.at(34, 10));
    await app.converged();
    const { problem, fields } = await app.result();
    expect([fields.density.data[17 * 60 + 55], fields.density.data[10 * 60 + 30]]).toEqual([1, 0]);

    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await app.button('Copy link').click();
    await expect(page).toHaveURL(await page.evaluate(() => navigator.clipboard.readText()));
    await page.reload();
    expect(await app.problem()).toEqual(problem);

    await app.button('Void').click();
    await app.button('Rectangle').click();
    await app.drag(app.at(12, 0), app.at(15, 20));
    await expect(app.notice).toContainText('Kept void cuts load 1 off');
    expect((await app.pixels(0x1c2330))[0]).toBeGreaterThan(20_000);
    await app.button('Erase').click();
    await app.drag(app.at(10, 10), app.at(17, 10));
    await expect(app.notice).toBeEmpty();
  },
);

test(
  'the domain is resized by its corner, and the stage pans and zooms',
  { tag: '@full' },
  async ({ app, page }) => {
    const { scale, at } = app;
    await page.mouse.move(...at(30, 10));
    await page.mouse.wheel(0, -350);
    await app.drag(at(30, 10), at(30, 10, 100, 0));
    await app.survey();
    expect(app.scale / scale).toBeCloseTo(2, 1);
    expect(app.at(30, 10)[0] - at(30, 10)[0]).toBeCloseTo(100, -1);
    await app.button('Fit to the stage').click();
    await app.painted();
    await app.drag(at(60, 20, 16, -16), at(40, 24, 16, -16));
    expect(await app.problem()).toMatchObject({
      domain: { cells: [40, 24], size: [40, 24] },
      loads: [{ at: { point: [0, 24] } }],
    });
  },
);

test(
  'the keyboard does it all: in the list, and on the stage',
  { tag: '@full' },
  async ({ app, page }) => {
    await page.locator('summary', { hasText: 'Loads and supports' }).press('Enter');
    await app.button('Add load').press('Enter');
    for (const number of ['25', '20', '0,5', '-2', '3']) {
      await page.keyboard.press('Control+a');
      await page.keyboard.type(number);
      await page.keyboard.press('Tab');
    }
    expect((await app.problem()).loads[1]).toMatchObject({
      at: { point: [25, 20] },
      force: [0.5, -2],
      case: 3,
    });

    await page.getByRole('textbox', { name: 'Load 1 at x' }).focus();
    await app.canvas.focus();
    for (const key of ['Shift+ArrowRight', 'ArrowDown', 'r', 'r']) await page.keyboard.press(key);
    expect((await app.problem()).loads[0]).toMatchObject({
      at: { point: [10, 19] },
      force: [1, 0],
    });

    await app.button('Void').press('Enter');
    await app.canvas.focus();
    for (const key of ['Space', 'Shift+ArrowRight', 'Space']) await page.keyboard.press(key);
    await app.button('Delete load 2').press('Enter');
    expect(await app.problem()).toMatchObject({ loads: [{}], keep: [{ as: 'void' }] });
  },
);

test('a material sets real units', { tag: '@full' }, async ({ app, page }) => {
  await app.unfold('Material and units');
  await page.getByRole('combobox', { name: 'Material' }).selectOption('Steel');
  expect(await app.problem()).toMatchObject({
    material: { young: 210_000 },
    units: { stress: 'MPa' },
  });
  await app.button('Stress').click();
  await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Von Mises stress, MPa');
});

test(
  'back returns to the edited scene, and a bad link loses nothing',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.slider('Volume fraction').fill('0.4');
    await expect(page).toHaveURL(/#preset=mbb-classic&volumeFraction=0.4$/);
    await app.choose('Classic heat sink');
    await expect(page).toHaveURL(/#preset=heat-classic$/);
    await page.goBack();
    await expect(app.slider('Volume fraction')).toHaveValue('0.4');
    await expect(page).toHaveTitle(/Classic MBB/);
    await app.open('#problem=1.abc');
    await expect(page.getByText('cut short')).toBeVisible();
    expect((await app.problem()).volumeFraction).toBe(0.4);
  },
);

test('a mechanism’s port is dragged, with its spring', { tag: '@full' }, async ({ app }) => {
  await app.open('#preset=inverter-classic&view=outline');
  await app.button('Show the mirrored whole').click();
  await app.survey();
  await app.drag(app.at(40, 20, 66, 0), app.at(40, 14, 66, 0));
  expect(await app.problem()).toMatchObject({
    output: { at: { point: [40, 14] } },
    springs: [{}, { at: { point: [40, 14] } }],
  });
});

test('the mirror image of a half model can be painted on', { tag: '@full' }, async ({ app }) => {
  await app.button('Show the mirrored whole').click();
  await app.survey([0.6, 0.52], [0.8, 0.52]);
  await app.button('Void').click();
  await app.drag(app.at(-30, 10), app.at(-36, 10));
  const [{ at }] = (await app.problem()).keep;
  expect(at.mask.data[10 * 60 + 33]).toBe(1);
});
