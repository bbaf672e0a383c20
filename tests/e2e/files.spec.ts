import { readFileSync } from 'node:fs';
import { encode, optimize, presets } from '../../dist/lib/index.js';
import { png } from '../support/files.ts';
import { expect, test } from './playground.ts';

const MATERIAL = 0x1c2330;
const classic = await optimize(presets['mbb-classic']);

test('the page exports the very bytes that a script does', { tag: '@full' }, async ({ app }) => {
  await app.open('#preset=mbb-classic&view=stress');
  await app.converged();
  const formats = [
    ['CSV', 'csv'],
    ['NPY', 'npy'],
    ['Raw PNG', 'png', { raw: true }],
    ['VTK', 'vti'],
    ['SVG', 'svg'],
    ['DXF', 'dxf'],
    ['STL', 'stl'],
  ];
  const result = await app.result();
  expect(result.objective).toBeCloseTo(classic.objective, 8);
  for (const [name, format, options] of formats)
    expect((await app.download(name)).equals(await encode(result, format, options)), name).toBe(
      true,
    );
  expect(
    String(await app.download('History'))
      .trim()
      .split('\n'),
  ).toHaveLength(107);
  expect((await app.download('GIF')).toString('latin1', 0, 6)).toBe('GIF89a');
  expect(String(await app.download('BibTeX'))).toContain('@article{andreassen2011');

  const picture = await app.download('PNG');
  await app.choose('Classic heat');
  await app.drop('picture.png', picture);
  await expect(app.status).toHaveText('Converged after 106 iterations');
  expect(await app.problem()).toEqual(classic.problem);
});

test(
  'a result is shown as it was saved, can be continued, and survives a wrong file',
  { tag: '@full' },
  async ({ app, page }) => {
    const early = await optimize(
      { ...presets['mbb-classic'], title: 'Early' },
      { signal: AbortSignal.timeout(0) },
    );
    await app.open('#preset=heat-classic');
    await app.pick('early.json', await encode(early, 'json'));
    await expect(app.status).toContainText(`Stopped after ${early.iterations} iteration`);
    expect(await app.result()).toEqual(early);
    await app.button('Continue').click();
    await app.converged();
    const { history, steered, objective } = await app.result();
    expect([history[0], steered]).toEqual([early.history[0], true]);
    expect(objective / classic.objective).toBeCloseTo(1, 2);

    await app.pick('wrong.json', JSON.stringify(presets['heat-classic']));
    await expect(page.locator('.scene-title')).toContainText('heat');
    await app.button('Undo').click();
    await expect(app.button('Continue')).toBeVisible();
    expect((await app.result()).history).toEqual(history);
  },
);

test(
  'a field is shown or continued the right way up, and a picture gives the shape',
  { tag: '@full' },
  async ({ app, page }) => {
    const use = (name) => page.getByRole('dialog').getByRole('button', { name }).click();
    await app.open('#preset=mbb-classic&domain.cells=[30,10]');
    await app.drop('xPhys.csv', await encode(classic, 'csv'));
    await use('Show it');
    await expect(app.status).toHaveText('Showing a design from a file');
    expect((await app.result()).fields.density).toEqual(classic.fields.density);

    await app.pick('field.npy', await encode(classic, 'npy'));
    await use('Continue from it');
    await app.converged();
    expect((await app.result()).history[0].objective / classic.objective).toBeCloseTo(1, 2);

    await app.pick(
      'shape.png',
      png(6, 2, 8, 0, [
        [0, 0, 0, 0, 255, 255],
        [0, 0, 0, 0, 0, 0],
      ]),
    );
    await use('Use it as the shape');
    expect((await app.problem()).keep).toHaveLength(1);
    const { data } = (await app.result()).fields.density;
    expect(Math.max(...data.slice(10 * 60 + 40, 11 * 60))).toBe(0);

    const drawing =
      '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"><path d="M0 0H30L60 20H0Z"/></svg>';
    await app.pick('shape.svg', drawing, 'image/svg+xml');
    await expect(page.getByRole('dialog')).toContainText('1500 × 500 values');
  },
);

test('a failed import says why, and leaves the scene as it was', async ({ app, page }) => {
  await app.open('#preset=mbb-classic');
  await app.converged();
  const [address, before] = [page.url(), await app.result()];
  for (const [contents, message] of [
    ['1,0\n1', 'ragged'],
    ['{ "version": 7 }', 'newer topoplay'],
    ['%PDF-1.7', 'a PDF'],
    [
      JSON.stringify({ ...presets.mbb, keep: [{ at: { formula: 'r < 3' }, as: 'void' }] }),
      'unknown name "r"',
    ],
  ]) {
    await app.drop('<b>file', contents);
    await expect(page.locator('.toast')).toContainText(
      new RegExp(`<b>file cannot be opened.*${message}`),
    );
  }
  expect([page.url(), await app.result()]).toEqual([address, before]);
});

test('what the browser stored in version 1 still counts', async ({ app, page }) => {
  const stored = JSON.parse(readFileSync('tests/io/version-1/storage.json', 'utf8'));
  await page.addInitScript((entries) => Object.assign(localStorage, entries), stored);
  await app.open('#preset=mbb-classic');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.button('Copy link').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(
    'https://example.edu/topoplay/#preset=mbb-classic',
  );
});

test.describe('recovery', () => {
  const endless = '#preset=mbb-classic&stop.change=0&stop.maxIterations=1000000';
  for (const [way, crash] of [
    ['throws', 'setTimeout(() => { throw new Error("crash"); })'],
    ['dies without a word', 'setTimeout(() => close())'],
  ]) {
    test(
      `a worker that ${way} is replaced, and the design goes on`,
      { tag: '@full' },
      async ({ page }) => {
        await page.goto(process.env.TOPOPLAY_SITE + endless);
        const compliance = page.getByRole('definition').first();
        await expect(compliance).toHaveText(/^216/);
        const [first] = page.workers();
        await first.evaluate(crash);
        await expect(page.locator('.notice')).toContainText('gone on from the last design');
        expect(page.workers()).not.toContain(first);
        expect(Number(await compliance.textContent())).toBeLessThan(220);
        await expect(page.getByRole('status')).toContainText('Running');
      },
    );
  }

  test(
    'the design stays in view while the WebGL context is lost, and after',
    { tag: '@full' },
    async ({ app, page }) => {
      await app.open('#preset=mbb-classic');
      await app.converged();
      app.canvas = app.canvas.first();
      const [before] = await app.pixels(MATERIAL);
      const context = await app.canvas.evaluateHandle((canvas) =>
        canvas.getContext('webgl2').getExtension('WEBGL_lose_context'),
      );
      await context.evaluate((extension) => extension.loseContext());
      await expect(page.locator('.stand-in')).toBeVisible();
      expect((await app.pixels(MATERIAL))[0] / before).toBeCloseTo(1, 1);
      await context.evaluate((extension) => extension.restoreContext());
      await expect(page.locator('.stand-in')).toHaveCount(0);
      expect((await app.pixels(MATERIAL))[0] / before).toBeCloseTo(1, 1);
    },
  );
});
