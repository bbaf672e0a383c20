import { seeded } from '../../src/core/random.ts';
import { expect, test } from './playground.ts';

test(
  '200 random edits never leave an error, a blank stage or a stuck run',
  { tag: '@full' },
  async ({ app, page }) => {
    test.setTimeout(600_000);
    const random = seeded(Number(process.env.SEED ?? 2026));
    const pick = (choices) => choices[Math.floor(random() * choices.length)];
    const pressOneOf = async (group) =>
      pick(await page.getByRole('group', { name: group }).getByRole('button').all())?.click();
    await page.setViewportSize({ width: 1100, height: 660 });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await app.open('#preset=mbb-classic');
    await app.converged();
    const { x, y, width, height } = await app.canvas.boundingBox();
    const anywhere = () => [
      x + width * (0.08 + 0.84 * random()),
      y + height * (0.24 + 0.6 * random()),
    ];

    async function useTool() {
      await pressOneOf('Tools');
      await pressOneOf(/Kind of|Shape/);
      const from = anywhere();
      await app.drag(from, random() < 0.3 ? from : anywhere(), { steps: 2 });
    }
    async function slide() {
      const slider = pick(await page.getByRole('complementary').getByRole('slider').all());
      // The finest meshes would only make the walk slow.
      const keys =
        (await slider.getAttribute('step')) === '10'
          ? ['Home', 'ArrowRight']
          : ['Home', 'End', 'PageUp', 'PageDown'];
      await slider.press(pick(keys));
    }
    async function chooseOption() {
      const select = pick(await page.getByRole('complementary').getByRole('combobox').all());
      await select?.selectOption({
        index: Math.floor(random() * (await select.locator('option').count())),
      });
    }
    const key = () =>
      app.canvas.press(
        pick(['Control+z', 'Control+z', 'Control+y', 'Delete', 'r', 'Shift+ArrowLeft', 'ArrowUp']),
      );
    const edits = [useTool, useTool, useTool, slide, slide, chooseOption, key, key];

    for (let edit = 0; edit < 200; edit++) {
      if (edit % 34 === 0) {
        await app.open(
          `#preset=${['mbb-classic', 'inverter-classic', 'heat-classic'][(edit / 34) % 3]}`,
        );
        await app.painted();
        await page
          .locator('details', { hasText: 'Optimizer' })
          .evaluate((fold) => (fold.open = true));
      }
      await pick(edits)();
      if (random() < 0.15) await pressOneOf('Views');
      await expect(page.locator('body')).not.toContainText(
        /NaN|Infinity|undefined|Cannot read|not a function/,
        { useInnerText: true },
      );
      if (edit % 8 !== 7) continue;

      const reached = await app.iteration();
      await expect
        .poll(
          async () =>
            !(await app.status.textContent()).includes('Running') ||
            (await app.iteration()) !== reached,
        )
        .toBe(true);
      await expect(async () =>
        expect(
          (await app.status.textContent()).includes('Waiting') && !(await app.notice.textContent()),
        ).toBe(false),
      ).toPass();
      const [ground, paper] = await app.pixels(0xf6f5f1, 0xffffff);
      expect(Math.max(ground, paper) / (width * height)).toBeLessThan(0.97);
    }
    await app.open('#preset=mbb-classic');
    await expect(app.status).toHaveText('Converged after 106 iterations');
  },
);
