import { encode, optimize, presets } from '../../dist/lib/index.js';
import { orbitCamera } from '../../src/picture/space/orbit.ts';
import { toPicture } from '../../src/picture/camera.ts';
import { expect, test } from './playground.ts';

const SMALL =
  '#preset=cantilever-3d&domain.cells=[12,6,6]&filter.radius=5&volumeFraction=0.3&stop.maxIterations=12';
const [GROUND, SECTION, LOAD] = [0xf6f5f1, 0xb9975d, 0xc9500f];

/** Where a point of the 40 × 20 × 20 box is on the screen, at first. */
async function surveyBox(app) {
  const { x, y, width, height } = await app.canvas.boundingBox();
  const camera = orbitCamera(
    [40, 20, 20],
    [32, 22],
    [
      [x + 88, y + 108],
      [x + width - 88, y + height - 86],
    ],
  );
  return (...point) => toPicture(camera, point);
}

test('a 3D design is turned, cut and seen in every view, with the numbers of Node', async ({
  app,
  page,
}) => {
  await app.open(SMALL);
  const result = await app.problem().then(() => app.result());
  expect(result.objective).toBeCloseTo((await optimize(result.problem)).objective, 8);
  const at = await surveyBox(app);
  const [ground, load] = await app.pixels(GROUND, LOAD);
  expect(load).toBeGreaterThan(200);

  await app.slider('Threshold').fill('0.9');
  expect((await app.pixels(GROUND))[0]).toBeGreaterThan(ground + 3000);
  await app.slider('Threshold').fill('0.3');
  await page.getByRole('combobox', { name: 'Section' }).selectOption('z');
  expect((await app.pixels(SECTION))[0]).toBeGreaterThan(3000);

  const seen = new Set();
  for (const view of ['Voxels', 'Stress', 'Sensitivity', 'Surface']) {
    await app.button(view).click();
    await expect.poll(async () => seen.has(String(await app.pixels(GROUND, SECTION)))).toBe(false);
    seen.add(String(await app.pixels(GROUND, SECTION)));
  }
  await app.drag(at(20, 20, 10), [at(20, 20, 10)[0] - 330, at(20, 20, 10)[1]]);
  expect((await app.pixels(SECTION))[0]).toBeLessThan(100);
  await expect(page).toHaveURL(/orbit=164,22&section=z:0.5&threshold=0.3/);
  await app.button('Deformed').click();
  await expect(page.getByRole('group', { name: 'Legend' })).toContainText('Displacements drawn');
});

test('loads and supports are dragged and placed on the box', { tag: '@full' }, async ({ app }) => {
  await app.open(
    SMALL.replace('=12', '=2').replace('[12,6,6]', '[8,4,4]').replace('radius=5', 'radius=7'),
  );
  await app.problem();
  const at = await surveyBox(app);
  await app.drag(at(40, 0, 10), at(40, 15, 10));
  await app.button('Load').click();
  await app.page.mouse.click(...at(25, 20, 5));
  await app.button('Support').click();
  await app.button('Roller').click();
  await app.drag(at(10, 5, 20), at(20, 15, 20));
  await app.button('Void').click();
  await app.drag(at(25, 5, 20), at(30, 10, 20));
  expect(await app.problem()).toMatchObject({
    loads: [
      {
        at: {
          box: [
            [40, 15, 0],
            [40, 15, 20],
          ],
        },
      },
      { at: { point: [25, 20, 5] }, force: [0, -1, 0] },
    ],
    supports: [
      {},
      {
        at: {
          box: [
            [10, 5, 20],
            [20, 15, 20],
          ],
        },
        fix: ['z'],
      },
    ],
    keep: [
      {
        at: {
          box: [
            [25, 5, 0],
            [30, 10, 20],
          ],
        },
        as: 'void',
      },
    ],
  });
});

test(
  'an STL becomes the design space, and the link runs in an embed',
  { tag: '@full' },
  async ({ app, page }) => {
    const source = {
      ...presets['cantilever-3d'],
      domain: { cells: [8, 4, 4], size: [40, 20, 20] },
      filter: { radius: 7 },
      volumeFraction: 0.7,
    };
    const model = await encode(await optimize({ ...source, stop: { maxIterations: 6 } }), 'stl');
    await app.open(SMALL);
    await app.pick('part.stl', model);
    await expect(page.locator('.toast')).toContainText('The model is 40 × 20 × 20');
    const { problem, objective } = await app.problem().then(() => app.result());
    expect(problem.keep).toMatchObject([{ as: 'void', at: { mask: { shape: [12, 12, 24] } } }]);

    await app.open(`embed.html${new URL(page.url()).hash}`);
    await expect(page.locator('.score')).toContainText(String(Number(objective.toPrecision(5))));
  },
);

test(
  'a long iteration shows its progress, and is stopped at once without losing the design',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=cantilever-3d&domain.cells=[96,48,48]&solver.tolerance=1e-12');
    await expect(app.status).toContainText(/iteration [1-9], solving the next: \d+ %/, {
      timeout: 60_000,
    });
    await app.button('Pause').click();
    await expect.poll(() => page.workers().length).toBe(0);
    const iteration = await app.iteration();
    expect(await app.result()).toMatchObject({ status: 'stopped', iterations: iteration });
    await app.button('Step').click();
    await expect(app.status).toHaveText(`Paused at iteration ${iteration + 1}`, {
      timeout: 60_000,
    });
  },
);
