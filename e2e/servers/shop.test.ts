/** The shop on Django REST Framework, with session sign-in. */
import { startDjango } from '../../examples/shop/on-django.mjs';
import { samples } from '../../testing/samples.js';
import { expect, test } from '../fixtures.js';
import {
  button,
  customers,
  edit,
  editor,
  field,
  link,
  openOrders,
  orders,
  rowOf,
  shopJourney,
} from '../shop-journey.js';
import { expireSessions, signedOutTexts, submitSignIn } from './django.js';

let server;

test.use({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  async baseURL({}, use) {
    server = await startDjango();
    await use(server.url);
    await server.close();
  },
});

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await submitSignIn(page);
  await openOrders(page);
});

async function signInAgain(page) {
  const opened = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'Sign in again' }).click();
  const tab = await opened;
  await submitSignIn(tab);
  await expect(tab.getByText('You are signed in.')).toBeVisible();
  await tab.close();
  await button(page, 'Continue').click();
}

test.describe.configure({ mode: 'parallel' });

shopJourney();

test('puts the server’s errors on the fields, also those of a line', async ({ page }) => {
  const order = orders.findLast(({ lines }) => lines.length === 2);
  await edit(page, order);
  await field(page, 'Number').fill('SO-1001');
  await field(page, 'Quantity').last().fill('501');
  await button(page, 'Save').click();
  await expect(field(page, 'Number')).toHaveAccessibleDescription(/already exists/);
  await expect(field(page, 'Quantity').last()).toHaveAccessibleDescription(/less than or equal to 500/);
  await expect(field(page, 'Quantity').first()).not.toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('g-toast')).toHaveCount(0);
});

test('loses nothing that was typed when the sign-in expires', async ({ page }) => {
  await edit(page, orders.at(-1));
  await field(page, 'Number').fill('SO-1250-B');
  expireSessions(server);
  await button(page, 'Save').click();
  await signInAgain(page);
  await expect(field(page, 'Number')).toHaveValue('SO-1250-B');
  expect(await (await page.request.get('/api/orders/250/')).json()).toMatchObject({ number: 'SO-1250' });

  await button(page, 'Save').click();
  await expect(editor(page)).toBeHidden();
  await expect(rowOf(page, 'SO-1250-B')).toBeVisible();
});

test('reads again by itself after a new sign-in', async ({ page }) => {
  expireSessions(server);
  await page.getByRole('searchbox').fill('SO-1007');
  await signInAgain(page);
  await expect(rowOf(page, 'SO-1007')).toBeVisible();
});

test('knows an expired sign-in in each of the library’s languages', async ({ page }) => {
  const texts = new Set(signedOutTexts('ar de es fr he hi it ja ko nl pl pt ru tr zh_Hans'.split(' ')));
  expect(texts.size).toBe(14);
  for (const detail of texts) {
    await page.route('**/api/orders/**', (route) => route.fulfill({ status: 403, json: { detail } }), { times: 1 });
    await button(page, 'Reload').click();
    await button(page, 'Continue').click();
    await expect(page.getByRole('grid')).not.toHaveAttribute('aria-busy');
  }
});

test('runs the application in the docs as it is written', async ({ page }) => {
  const { code } = samples('html').find(({ title }) => title.startsWith('docs/application.md'));
  const body = `<!doctype html><html lang="en">${code}`;
  await page.route('**/screen', (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', body }));
  await page.goto('/screen');
  await expect(page.locator('g-stat')).toContainText('€');

  const order = orders.findLast(({ status, tags }) => status === 'open' && !tags.length);
  await link(page, 'Orders').click();
  await page.getByRole('searchbox').fill(order.number);
  await expect(page.getByRole('row')).toHaveCount(2);
  await rowOf(page, order.number).dblclick();
  await expect(field(page, 'Customer')).toHaveValue(customers[order.customer_id - 1].name);
  await field(page, 'Tags').fill('Gift');
  await page.getByRole('option', { name: 'Gift' }).click();
  await field(page, 'Number').click();
  await button(page, 'Save').click();
  await expect(page.locator('g-toast')).toContainText(`Saved ${order.number}`);

  await button(page, 'Mark as paid').click();
  await page.locator('g-dialog').getByRole('button', { name: 'Mark as paid' }).click();
  await expect(rowOf(page, order.number)).toContainText('Paid');
  expect(await (await page.request.get(`/api/orders/${order.id}/`)).json()).toMatchObject({ tags: [3] });
});
