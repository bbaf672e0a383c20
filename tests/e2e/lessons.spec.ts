import { expect, test } from './playground.ts';

test(
  'a lesson outlasts Undo and a reload, and leads to the next',
  { tag: '@full' },
  async ({ app, page }) => {
    const lesson = page.getByRole('region', { name: 'Guided lesson' });
    await app.open('#preset=mbb-classic');
    await app.choose('Filter radius and checkerboards');
    await expect(app.button('Undo')).toBeDisabled();
    await app.button('Next').click();
    await app.type('Volume fraction value', '0.45');

    await app.button('Undo').click();
    await expect(app.slider('Volume fraction')).toHaveValue('0.5');
    await expect(lesson).toContainText('Step 2 of 3');
    await app.button('Undo').click();
    await expect(lesson).toContainText('Step 1 of 3');
    await expect(app.button('Undo')).toBeDisabled();
    await app.button('Redo').click();
    await app.button('Redo').click();
    await expect(page).toHaveURL(/volumeFraction=0\.45.*guide=filter:2/);

    await page.reload();
    await expect(lesson).toContainText('Step 2 of 3');
    await expect(app.slider('Volume fraction')).toHaveValue('0.45');
    await expect(page.getByText(/^The step before/)).toBeVisible();

    await app.button('Next').click();
    await app.button('Finish').press('Enter');
    await expect(app.button('Next lesson')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(lesson).toContainText('The penalty');
    await expect(app.button('Next')).toBeFocused();

    await app.button('Close the lesson').click();
    await expect(app.slider('Volume fraction')).toBeFocused();
    await app.button('Undo').click();
    await expect(app.slider('Filter radius')).toHaveValue('7');
    await expect(lesson).toBeHidden();
  },
);
