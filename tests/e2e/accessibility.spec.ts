import axe from 'axe-core';
import { expect, test } from './playground.ts';

const SCREENS = { desktop: { width: 1280, height: 780 }, phone: { width: 360, height: 740 } };

for (const [colorScheme, screen] of [
  ['light', 'desktop'],
  ['dark', 'phone'],
]) {
  test(
    `axe finds nothing, ${colorScheme} on a ${screen}`,
    { tag: '@full' },
    async ({ app, page }) => {
      async function audit() {
        await app.painted();
        const { violations } = await page.evaluate(() =>
          axe.run({ rules: { 'target-size': { enabled: true } } }),
        );
        expect(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
          ),
        ).toEqual([]);
      }
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(SCREENS[screen]);
      await app.open('#preset=inverter-classic&view=stress');
      await page.evaluate(axe.source);
      await app.converged();
      await audit();

      for (const fold of await page.locator('summary').all()) await fold.click();
      await expect(page.getByText('checks pass')).toBeVisible();
      await app.button('Delete support 2').click();
      await page.getByRole('textbox', { name: 'Load 1 at x' }).focus();
      await expect(app.notice).not.toBeEmpty();
      await page.locator('main').evaluate((main) => main.scrollTo(0, 0));
      await audit();
      await app.button('Undo').click();

      for (const name of ['Browse all', 'Export', 'Embed', 'Copy link', 'Plot against a slider']) {
        await page.getByRole('button', { name }).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        if (name === 'Embed') await expect(page.locator('topo-play canvas')).toBeVisible();
        await audit();
        await page.keyboard.press('Escape');
      }
      await app.choose('The penalty');
      await page.locator('main').evaluate((main) => main.scrollTo(0, 0));
      await audit();
      await app.button('Beat the optimizer').click();
      await expect(app.status).toHaveText('Start drawing.');
      await audit();
      await app.open(
        '#preset=cantilever-3d&domain.cells=[8,4,4]&filter.radius=7&stop.maxIterations=1',
      );
      await page.getByRole('combobox', { name: 'Section' }).selectOption('x');
      await audit();
    },
  );
}
