import { expect, expectAccessible, test } from './fixtures.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const rowOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('gridcell', { name, exact: true }) });

test.beforeEach(async ({ page }) => {
  await page.goto('/admin/');
  await expect(rowOf(page, 'Shanghai')).toBeVisible();
});

test('opens with no script but the library’s, and over 10,000 rows', async ({ page }) => {
  await expect(page.locator('script')).toHaveAttribute('src', '/guiraffe/dist/cdn/guiraffe.js');
  expect(Number(await page.getByRole('grid').getAttribute('aria-rowcount'))).toBeGreaterThan(10_000);
  expect(await page.getByRole('row').count()).toBeLessThan(40);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('a disabled button says why, until a selection enables it', async ({ page }) => {
  const remove = button(page, 'Delete');
  await expect(remove).toBeDisabled();
  await remove.hover();
  await expect(page.getByRole('tooltip')).toContainText('Select a city');
  await rowOf(page, 'Moscow').click();
  await expect(page.getByRole('tooltip')).toBeHidden();
  await expect(remove).toBeEnabled();
});

test('edits a city: checked here and on the server, posted typed, shown in the table', async ({ page }) => {
  await page.getByRole('treeitem', { name: 'Europe' }).click();
  await rowOf(page, 'Madrid').dblclick();
  const population = page
    .getByRole('textbox', { name: 'Population' })
    .or(page.getByRole('spinbutton', { name: 'Population' }));
  await population.fill('3,3');
  await button(page, 'Save').click();
  await expect(population).toBeFocused();
  await expect(population).toHaveAttribute('aria-invalid', 'true');

  await population.fill('3 300 001');
  await page.getByLabel('Country code').fill('FR');
  await button(page, 'Save').click();
  await expect(page.getByRole('checkbox', { name: 'Capital' })).toHaveAccessibleDescription(/is Paris/);

  await page.getByLabel('Country code').fill('ES');
  const posted = page.waitForRequest((request) => request.method() === 'POST');
  await button(page, 'Save').click();
  expect((await posted).postDataJSON()).toMatchObject({
    name: 'Madrid',
    population: 3_300_001,
    location: { latitude: 40.4165 },
  });
  await expect(rowOf(page, 'Madrid')).toContainText('3,300,001');
  await expect(rowOf(page, 'Madrid')).toHaveAttribute('aria-selected', 'true');
});

test('a lost connection is explained, and nothing typed is lost', async ({ page }) => {
  await rowOf(page, 'Shanghai').dblclick();
  await page.getByRole('textbox', { name: 'Name' }).fill('Shànghǎi');
  await page.route('**/api/cities', (route) => route.abort(), { times: 1 });
  await page.keyboard.press('Enter');
  await expect(page.locator('g-toast')).toContainText('The server could not be reached.');
  await page.keyboard.press('Enter');
  await expect(rowOf(page, 'Shànghǎi')).toBeVisible();
});
