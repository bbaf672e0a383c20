import { expect, test } from './playground.ts';

test(
  'limits are chosen in the panel, and one that cannot be met says so',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('#preset=mbb-classic&domain.cells=[30,10]&filter.radius=3');
    await app.converged();
    await app.unfold('Limits and making');
    await page.getByRole('combobox', { name: 'Aim' }).selectOption('volume');
    await expect(app.slider('Deflection limit')).toBeVisible();
    await app.converged();
    // The limit is the stiffest beam's own deflection, so about the same material is needed.
    expect((await app.result()).objective).toBeCloseTo(0.5, 1);

    await app.type('Deflection limit value', '100');
    await expect(app.status).toContainText('Infeasible');
    await expect(app.notice).toContainText('over the limit of 100');
  },
);
