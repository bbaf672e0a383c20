import { expect, test } from './playground.ts';

test(
  'a stage is driven by hand, by a figure and by keys, and its run stays as it is',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open(
      '#preset=positioner-stage&domain.cells=[30,15]&filter.radius=6&stop.maxIterations=12',
    );
    await expect(app.status).toContainText('limit of 12');
    await app.button('Drive the actuators').click();
    const height = async () => -Number(await page.locator('.pad circle').getAttribute('cy'));
    await expect(page.locator('.pad')).toContainText('mm');
    const before = await app.canvas.screenshot();
    await app.slider('Actuator 1').fill('1');
    await app.slider('Actuator 2').fill('-1');
    expect(await height()).toBeGreaterThan(100);
    await app.painted();
    expect((await app.canvas.screenshot()).equals(before)).toBe(false);

    await page.getByRole('application', { name: /^Workspace/ }).focus();
    for (let press = 0; press < 3; press++) await page.keyboard.press('ArrowDown');
    await expect.poll(height).toBeLessThan(-15);

    const error = async () => Number(/[\d.]+/.exec(await page.locator('.verdict').textContent()));
    expect(await error()).toBeLessThan(1);
    await app.button('Circle').click();
    await page.getByRole('checkbox', { name: 'Backstepping' }).uncheck();
    await expect.poll(error).toBeGreaterThan(2);
    await expect(app.status).toContainText('limit of 12');
    await expect(app.button('Undo')).toBeDisabled();
  },
);
