import { expect, test } from './playground.ts';

/** Chromium takes a finger to be at rest after 80 ms. Longer does no harm. */
const REST_MILLISECONDS = 200;

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

test('on a phone, a finger drags and paints, and two fingers zoom without painting', async ({
  app,
  page,
  context,
}) => {
  await app.open('#preset=mbb-classic');
  await app.converged();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await app.survey([0.3, 0.45], [0.7, 0.45]);
  const { at, scale } = app;

  const browser = await context.newCDPSession(page);
  async function swipe(...fingers) {
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      const touchPoints = fingers.map(([from, to], id) => ({
        id,
        x: from[0] + share * (to[0] - from[0]),
        y: from[1] + share * (to[1] - from[1]),
      }));
      await browser.send('Input.dispatchTouchEvent', {
        type: share === 0 ? 'touchStart' : 'touchMove',
        touchPoints,
      });
    }
    // A finger that lifts while it moves starts a fling, and the browser spends the next tap on stopping that.
    await page.waitForTimeout(REST_MILLISECONDS);
    await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await app.painted();
  }

  async function take(tool) {
    await app.button(tool).tap();
    await expect(app.button(tool)).toHaveAttribute('aria-pressed', 'true');
  }

  await swipe([at(0, 20, 10, -25), at(20, 20, 10, -25)]);
  expect((await app.problem()).loads[0].at.point).toEqual([20, 20]);
  await take('Void');
  await app.painted();
  await swipe([at(30, 10), at(36, 10)]);
  const painted = await app.problem();
  expect(painted.keep).toHaveLength(1);

  await swipe([at(24, 5), at(18, 5)], [at(36, 5), at(42, 5)]);
  expect(await app.problem()).toEqual(painted);
  await take('Move');
  await app.survey([0.3, 0.45], [0.7, 0.45]);
  expect(app.scale / scale).toBeCloseTo(2, 1);
});
