// Nothing on the stage covers anything else that matters, on a desktop or a phone.
import { decode } from 'fast-png';
import { expect, test } from './playground.ts';

const FULL = { tag: '@full' };
const ONE_STEP = 'stop.maxIterations=1';
/** Each has a notice, or a load near the buttons, or both. */
const SCENES = [
  `#preset=mbb-classic&overhang=up&${ONE_STEP}`,
  `#preset=cantilever&loads.0.at.point=[120,0]&${ONE_STEP}`,
  `#preset=two-loads&symmetry=["y"]&loadCases=worst&${ONE_STEP}`,
  `#preset=inverter-classic&robust=true&view=outline&${ONE_STEP}`,
];
const LOAD = [0xc9, 0x50, 0x0f];

/** The pairs of labels and bars that overlap. */
function overlaps(page) {
  return page.evaluate(() => {
    const boxes = [
      ...document.querySelectorAll(
        '.stage :is(.stage-label, .segments, .legend, .lens, .history, .tip)',
      ),
    ]
      .filter((part) => part.checkVisibility({ opacityProperty: true, visibilityProperty: true }))
      .map((part) => [part.className, part.getBoundingClientRect()]);
    const meet = (a, b) =>
      Math.min(a.right, b.right) > Math.max(a.left, b.left) + 1 &&
      Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top) + 1;
    return boxes.flatMap(([name, box], k) =>
      boxes.slice(0, k).flatMap(([other, its]) => (meet(box, its) ? `${name} over ${other}` : [])),
    );
  });
}

async function loadPixels(app, hidden) {
  const clip = await app.canvas.boundingBox();
  const style = `${hidden} { visibility: hidden !important }`;
  const { data, channels } = decode(await app.page.screenshot({ clip, style }));
  let count = 0;
  for (let at = 0; at < data.length; at += channels)
    if (LOAD.every((level, k) => Math.abs(data[at + k] - level) < 4)) count++;
  return count;
}

test(
  'words on the stage cover no load, no button and no other words',
  FULL,
  async ({ app, page }) => {
    for (const scene of SCENES) {
      await app.open(scene);
      await expect(app.status).toContainText('limit of 1 ');
      await page.keyboard.press('Shift');
      await app.canvas.focus();
      for (const [width, height] of [
        [1280, 780],
        [1000, 620],
        [700, 800],
      ]) {
        await page.setViewportSize({ width, height });
        await app.painted();
        await expect(page.locator('.key-help')).toHaveCSS('opacity', '1');
        await expect.poll(() => overlaps(page), `${scene} at ${width}`).toEqual([]);
        const bare = await loadPixels(app, '.stage-label');
        expect(bare).toBeGreaterThan(50);
        expect(await loadPixels(app, '.invitation'), `${scene} at ${width}`).toBe(bare);
      }
    }
  },
);

test('a notice can be closed, until the problem changes', FULL, async ({ app }) => {
  await app.open(SCENES[0]);
  await app.button('Close the notice').click();
  await app.button('Stress').click();
  await app.painted();
  await expect(app.notice).toBeEmpty();
  await app.type('Volume fraction value', '0.45');
  await expect(app.notice).not.toBeEmpty();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test(
    'the stage and both sliders fill the first screen, and nothing is cut off',
    FULL,
    async ({ app, page }) => {
      await app.open(
        `#preset=mbb-classic&overhang=up&robust=true&repeat.bays=2&limits.stress=9&${ONE_STEP}`,
      );
      for (const part of [app.canvas, app.slider('Volume fraction'), app.slider('Filter radius')])
        await expect(part).toBeInViewport({ ratio: 1 });
      const sizes = await page
        .locator('input:not([type=range], [type=checkbox], [type=file]), select')
        .evaluateAll((fields) =>
          fields.map((field) => parseFloat(getComputedStyle(field).fontSize)),
        );
      expect(new Set(sizes)).toEqual(new Set([16]));
      const cutOff = await page
        .locator('.gist, main')
        .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length);
      expect(cutOff).toBe(0);
    },
  );

  test(
    'two beams that are compared each get two thirds of the width',
    FULL,
    async ({ app, page }) => {
      await app.open('#preset=mbb-classic');
      await app.converged();
      await app.button('Pin to compare').click();
      await expect(page.getByText(/^Pinned/)).toBeVisible();
      await app.painted();
      expect(await overlaps(page)).toEqual([]);
      // The longest row of material is the beam's lower chord.
      const clip = await app.canvas.boundingBox();
      const { data, channels } = decode(await page.screenshot({ clip }));
      let [longest, run] = [0, 0];
      for (let at = 0; at < data.length; at += channels)
        longest = Math.max(longest, (run = data[at] < 60 && data[at + 2] < 80 ? run + 1 : 0));
      expect(longest).toBeGreaterThan(240);
    },
  );
});
