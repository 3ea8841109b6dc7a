/** The shop as `npm start` serves it, on json-server. */
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.js';
import { edit, orders, rowOf, shopJourney } from './shop-journey.js';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Open the shop' }).click();
  await expect(rowOf(page, 'SO-1250')).toBeVisible();
});

shopJourney();

test('is accessible, and fits a phone', async ({ page }) => {
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await edit(page, orders.at(-1));
  await expectAccessible(page);
});

test('differs from the page for Django only in <g-api> and the addresses', async ({ page }) => {
  const rest = (html) => html.replace(/<g-api [^>]*>|(src|request)="[^"]*"/g, '');
  const forDjango = readFileSync(new URL('../examples/shop/index.html', import.meta.url), 'utf8');
  expect(rest(await (await page.request.get('/shop/')).text())).toBe(rest(forDjango));
});

test('takes no write from another site', async ({ page }) => {
  await page.request.post('/shop/api/orders', { form: { number: 'X' }, headers: { Origin: 'http://127.0.0.1:1' } });
  expect(await (await page.request.get('/shop/api/orders')).json()).toHaveLength(250);
});
