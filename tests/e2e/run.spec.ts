import { decode } from 'fast-png';
import { optimize, presets } from '../../dist/lib/index.js';
import { expect, test } from './playground.ts';

const COLOURS = [0x1c2330, 0xc9500f, 0x1f62c4];

test('opens on the running beam, and ends on the very numbers of Node', async ({ app }) => {
  await app.open();
  await app.converged();
  const [material, load, support] = await app.pixels(...COLOURS);
  expect(material).toBeGreaterThan(50_000);
  expect(load).toBeGreaterThan(150);
  expect(support).toBeGreaterThan(400);

  const [page, node] = [await app.result(), await optimize(presets.mbb)];
  expect(page).toMatchObject({ status: 'converged', steered: false, iterations: node.iterations });
  expect(page.fields).toEqual(node.fields);
  expect(decode(await app.download('PNG')).width).toBe(1500);
});

test('pauses, steps, runs and runs again', async ({ app, page }) => {
  await app.open('#preset=mbb-classic&stop.change=0&stop.maxIterations=100000');
  await app.button('Pause').click();
  const { iterations } = await app.result();
  await app.button('Step').click();
  await expect(app.status).toHaveText(`Paused at iteration ${iterations + 1}`);
  await page.waitForTimeout(300);
  expect(await app.iteration()).toBe(iterations + 1);
  await app.button('Run').click();
  await expect.poll(() => app.iteration()).toBeGreaterThan(iterations + 20);
});

test(
  'sliders act while the pointer is down, and Run again is the fresh run',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic');
    await app.converged();
    const { x, y, width, height } = await app.slider('Volume fraction').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.3 * width, y + height / 2, { steps: 8 });
    await expect(page.getByRole('definition').nth(1)).toHaveText(/^3\d\.\d %/);
    await page.mouse.up();

    await app.slider('Resolution').fill('90');
    await app.slider('Filter radius').fill('2');
    await app.converged();
    const steered = await app.result();
    expect(steered).toMatchObject({
      steered: true,
      problem: { domain: { size: [60, 20] }, filter: { radius: 2 } },
    });
    expect(steered.fields.density.shape).toEqual([30, 90]);

    await app.button('Run again').click();
    await app.converged();
    expect((await app.result()).objective).toBe((await optimize(steered.problem)).objective);
  },
);

test('a typed value is taken as people write it, or refused with the reason', async ({
  app,
  page,
}) => {
  await app.open('#preset=mbb-classic');
  await app.type('Volume fraction value', '0,4');
  await expect(app.slider('Volume fraction')).toHaveValue('0.4');
  await app.type('Volume fraction value', '35');
  await expect(page.getByText('For 35 %, write 0.35.')).toBeVisible();
  await expect(app.slider('Volume fraction')).toHaveValue('0.4');
  await app.type('Volume fraction value', '35%');
  await expect(app.slider('Volume fraction')).toHaveValue('0.35');
});

test('the page answers while a large mesh is being solved', { tag: '@full' }, async ({ app }) => {
  await app.open('#preset=mbb&domain.cells=[600,200]');
  await app.slider('Volume fraction').fill('0.3');
  await app.button('Pause').click();
  await expect(app.status).toContainText('Paused');
  await app.slider('Resolution').fill('60');
  await app.button('Run').click();
  await app.converged();
});

test('without WebGL a plain canvas shows the design', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await app.open('#preset=mbb-classic');
  await app.converged();
  for (const count of await app.pixels(...COLOURS)) expect(count).toBeGreaterThan(150);
});

test(
  'a huge run shows that it is working, and gives way to another scene',
  { tag: '@full' },
  async ({ app }) => {
    await app.open('#preset=mbb&domain.cells=[1200,400]');
    await expect(app.status).toHaveClass(/slow/);
    await app.open('#preset=mbb-classic&view=stress');
    await expect(app.status).toHaveText('Converged after 106 iterations');
    await app.survey();
    await expect(app.probe).toContainText('Von Mises');
  },
);
