import { expect, test } from './playground.ts';

test(
  'a C-shape is pushed by hand until its arms touch, and its force is charted',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=contact-c-shape&pusher.travel=0.05&view=outline');
    await expect(page.getByRole('img', { name: /^Force by travel/ })).toBeVisible();
    await app.survey();
    await app.drag(app.at(0.95, 0.5, 0, -20), app.at(0.95, 0.2, 0, -20));
    await expect.poll(async () => (await app.result()).problem.pusher.travel).toBeGreaterThan(0.3);
    const { metrics } = await app.result();
    expect(metrics.leastJacobian).toBeLessThan(0.05);
  },
);
