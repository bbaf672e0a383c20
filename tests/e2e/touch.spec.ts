import { expect, test } from './playground.ts';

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
    await browser.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await app.painted();
  }

  // The browser makes a click of a tap in its own time, and drops one that follows a flick too soon.
  const take = (tool) =>
    expect(async () => {
      await app.button(tool).tap();
      await expect(app.button(tool)).toHaveAttribute('aria-pressed', 'true', { timeout: 2000 });
    }).toPass();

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
