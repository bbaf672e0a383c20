import { expect, test } from './playground.ts';

test(
  'a cell and its tensor stand beside the structure, whose response is played',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open(
      '#preset=multiscale-lattice&domain.cells=[20,10]&filter.radius=0.6&transient.steps=10&stop.maxIterations=8',
    );
    await expect(app.status).toContainText('limit of 8');
    const words = page.locator('.stage-words span');
    await expect(words.first()).toHaveText('Cell');
    const legend = page.getByRole('group', { name: 'Legend' });
    await expect(legend).toContainText(/Step [1-4] of 10/);
    await expect(legend).toContainText(/Step [5-9] of 10/);
    const { fields } = await app.result();
    expect(fields.cell.shape).toEqual([20, 20]);

    const stiffness = async () => Number(await words.nth(-9).textContent());
    const before = await stiffness();
    await app.slider('Cell volume').fill('0.9');
    await expect.poll(stiffness).toBeGreaterThan(2 * before);
  },
);
