import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const rowOf = (page, name) => page.getByRole('row').filter({ has: page.getByRole('gridcell', { name, exact: true }) });
const totalsOf = (page) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: 'Total' }) });
const field = (page, name) => page.locator('g-form').getByLabel(name);

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Open the gazetteer' }).click();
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
  await expect(field(page, /^Country/)).toHaveValue('Spain');
  await field(page, 'Population').fill('3,3');
  await button(page, 'Save').click();
  await expect(field(page, 'Population')).toBeFocused();
  await expect(field(page, 'Population')).toHaveAttribute('aria-invalid', 'true');

  await field(page, 'Population').fill('3 300 001');
  const country = page.getByRole('combobox', { name: 'Country' });
  await country.fill('france');
  await country.press('Tab');
  await button(page, 'Save').click();
  await expect(field(page, 'Capital')).toHaveAccessibleDescription(/is Paris/);

  await country.fill('Spa');
  await page.getByRole('option', { name: 'Spain' }).click();
  const posted = page.waitForRequest((request) => request.method() === 'POST');
  await button(page, 'Save').click();
  expect((await posted).postDataJSON()).toMatchObject({
    name: 'Madrid',
    country: 'ES',
    population: 3_300_001,
    location: { latitude: 40.4165 },
  });
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(rowOf(page, 'Madrid')).toContainText('3,300,001');
  await expect(rowOf(page, 'Madrid')).toHaveAttribute('aria-selected', 'true');
});

test('creates, finds, exports and deletes a city', async ({ page }) => {
  await page.keyboard.press('Alt+n');
  for (const text of ['=Atlantis', 'Greece', '1200']) {
    await page.keyboard.type(text);
    await page.keyboard.press(text === '1200' ? 'Enter' : 'Tab');
  }
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('searchbox').fill('=atlan');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '3');
  await expect(totalsOf(page)).toHaveText(/Total\s+1,200/);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain("'=Atlantis,Greece,1200");

  await rowOf(page, '=Atlantis').click();
  await page.keyboard.press('Delete');
  await expect(page.getByText('Delete =Atlantis?')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Delete');
  await page.locator('g-dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await expect(button(page, 'Edit')).toBeDisabled();
});

test('a lost connection is explained, and nothing typed is lost', async ({ page }) => {
  await rowOf(page, 'Shanghai').dblclick();
  await field(page, 'Name').fill('Shànghǎi');
  await page.route('**/api/cities', (route) => route.abort(), { times: 1 });
  await page.keyboard.press('Enter');
  await expect(page.locator('g-toast')).toContainText('The server could not be reached.');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(rowOf(page, 'Shànghǎi')).toBeVisible();
});

test('names a filterable column by its label, and shows no count but the true one', async ({ page }) => {
  await expect(page.getByRole('columnheader', { name: 'Country', exact: true })).toHaveAccessibleDescription('Filter');
  await page.addInitScript(() => {
    window.counts = new Set();
    const note = () => {
      const text = document.querySelector('g-status-bar g-text')?.shadowRoot?.textContent.trim();
      if (text) window.counts.add(text);
      requestAnimationFrame(note);
    };
    note();
  });
  await page.reload();
  await expect(rowOf(page, 'Shanghai')).toBeVisible();
  const count = Number(await page.getByRole('grid').getAttribute('aria-rowcount')) - 2;
  await expect.poll(() => page.evaluate(() => [...window.counts])).toEqual([`Cities: ${count.toLocaleString('en')}`]);
});

test('after a confirmation the focus is back in the table, and the palette gets every letter', async ({ page }) => {
  const cell = page.getByRole('gridcell', { name: 'Moscow', exact: true });
  await cell.click();
  await page.keyboard.press('Delete');
  await button(page, 'Cancel').press('Enter');
  await expect(cell).toBeFocused();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('edit');
  await expect(page.getByRole('combobox', { name: 'Commands' })).toHaveValue('edit');
});

test('sums the cities up by continent and country, as the server does, and exports them', async ({ page }) => {
  const [population] = /[\d,]{9,}/.exec(await totalsOf(page).innerText());
  await page.getByRole('link', { name: 'By country' }).click();
  await expect(totalsOf(page)).toContainText(population);
  await page.getByRole('columnheader', { name: 'Population' }).click();
  await page.getByRole('columnheader', { name: 'Population' }).click();
  const groups = page.getByRole('treegrid').locator('[role=row][aria-expanded]');
  await expect(groups.first()).toContainText('Asia');
  await groups.first().click();
  await expect(groups.nth(1)).toContainText('China');
  await expectAccessible(page);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export for Excel').click()]);
  expect(download.suggestedFilename()).toBe('Cities by country.xlsx');
});
