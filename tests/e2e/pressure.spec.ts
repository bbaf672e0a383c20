import { expect, test } from './playground.ts';

const [WATER, DRY, LOAD] = [0x8fcdf0, 0xffffff, 0xc9500f];

test(
  'a leak shows as one, and a drawn vent and pressure act',
  { tag: '@full' },
  async ({ app }) => {
    await app.open('#preset=three-phase-dome');
    await expect(app.status).toContainText('limit');
    await expect(app.page.locator('.history-chart')).toContainText('flooding begins');
    const [water, dry, arrows] = await app.pixels(WATER, DRY, LOAD);
    expect(water).toBeGreaterThan(20_000);
    expect(arrows).toBeGreaterThan(200);

    await app.open('#preset=three-phase-dome&flooding.frozen=0&stop.maxIterations=6');
    await expect(app.status).toContainText('Infeasible');
    await expect(app.page.getByText('It leaks')).toBeVisible();
    // Of the white under the dome, as much is left as the notice brings.
    expect((await app.pixels(DRY))[0]).toBeLessThan(0.6 * dry);

    await app.open('#preset=darcy-dome&pressures=[]&vents=[]');
    await expect(app.notice).toContainText('There is no pressure');
    await app.survey();
    await app.button('Fluid').click();
    await app.page.mouse.click(...app.at(28, 26));
    await expect(app.notice).toContainText('There is no vent');
    await app.button('Vent').click();
    await app.drag(app.at(10, 0), app.at(40, 0));
    expect(await app.problem()).toMatchObject({
      pressures: [
        {
          at: {
            box: [
              [0, 28],
              [56, 28],
            ],
          },
          pressure: 1,
        },
      ],
      vents: [
        {
          at: {
            box: [
              [10, 0],
              [40, 0],
            ],
          },
        },
      ],
    });
  },
);

test('a lesson sets the three methods side by side', { tag: '@full' }, async ({ app, page }) => {
  await app.open('#preset=mbb-classic');
  await app.choose('Pressure, three ways');
  await app.button('Next').click();
  await app.button('Next').click();
  for (const caption of ['Now', 'Level set', 'Flooding'])
    await expect(page.getByText(new RegExp(`^${caption} · .* 1\\d{4}`))).toBeVisible();
  await app.button('Close the lesson').click();
  await expect(page.getByText(/^Flooding ·/)).toBeHidden();
});
