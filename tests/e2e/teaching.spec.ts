import { presets } from '../../dist/lib/index.js';
import { expect, test } from './playground.ts';

test(
  'the gallery shows every preset with its picture, and can be searched',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic');
    await page.getByRole('button', { name: 'Browse all' }).click();
    const pictures = page.getByRole('dialog').locator('.card img');
    await expect(pictures).toHaveCount(Object.keys(presets).length);
    const widths = await pictures.evaluateAll((images) =>
      Promise.all(
        images.map(async (image) => {
          image.loading = 'eager';
          await image.decode();
          return image.naturalWidth;
        }),
      ),
    );
    expect(new Set(widths)).toEqual(new Set([440]));
    await page.getByRole('searchbox').fill('jaws');
    await expect(pictures.filter({ visible: true })).toHaveCount(2);
  },
);

test('a suggestion changes the problem, and the equations load only when asked for', async ({
  app,
  page,
}) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await app.open('#preset=mbb-classic');
  await app.button('Set the penalty to 1').click();
  expect((await app.problem()).penalty).toBe(1);
  expect(scripts.join()).not.toContain('formula');
  await app.unfold('Equations and sources');
  await expect(page.locator('.katex')).toHaveCount(9);
});

test('a guided lesson steps through its runs', { tag: '@full' }, async ({ app, page }) => {
  await app.open('#preset=mbb-classic');
  await app.choose('Filter radius and checkerboards');
  expect((await app.problem()).filter.type).toBe('none');
  await app.button('Next').click();
  await expect(page.getByText(/^The step before/)).toBeVisible();
  await app.button('Next').click();
  expect((await app.problem()).filter.radius).toBe(7);
  await app.button('Finish').click();
  await app.button('Close the lesson').click();
  await expect(page.getByRole('region', { name: 'Guided lesson' })).toBeHidden();
});

test('the checks run in the reader’s browser', { tag: '@full' }, async ({ app, page }) => {
  await app.open('#preset=heat-classic');
  await app.unfold('Check against references');
  await expect(page.getByText('8 of 8 checks pass.')).toBeVisible();
  await expect(page.getByText('expected 447.789752, ours 447.789752')).toBeVisible();
});

test(
  'the page says when the volume limit is not binding, and a title stays text',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open(
      '#preset=l-bracket&domain.cells=[40,40]&filter.radius=4&volumeFraction=0.9&title=<img src=x>',
    );
    await expect(app.notice).toContainText('not binding');
    await expect(app.slider('Volume fraction')).toHaveAttribute('max', '0.64');
    await expect(page.getByRole('banner')).toContainText('<img src=x>');
  },
);
