/** The shop as `npm start` serves it, on json-server. */
import { readFileSync } from 'node:fs';
import { expect, expectAccessible, test } from './fixtures.js';
import {
  button,
  edit,
  editor,
  expectCount,
  field,
  heading,
  link,
  openOrders,
  orders,
  shopJourney,
  shownTag,
} from './shop-journey.js';

test.describe('at a desk', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('/');
    await link(page, 'Open the shop').click();
    await openOrders(page);
  });

  shopJourney();

  test('is accessible, in light and dark', async ({ page }) => {
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: 'dark' });
    await edit(page, orders.at(-1));
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await link(page, 'Overview').click();
    await expect(link(page, 'SO-1250')).toBeVisible();
    await expectAccessible(page);
  });

  test('asks before Back would lose an edit', async ({ page }) => {
    await edit(page, orders.at(-1));
    await field(page, 'Note').fill('Ring twice.');
    await page.evaluate(() => history.back());
    await button(page, 'Keep editing').click();
    await expect(page).toHaveURL(/#\/orders$/);
    await expect(field(page, 'Note')).toHaveValue('Ring twice.');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  const expectNoOverflow = (page) =>
    expect.poll(() => page.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(360);

  test('finds, edits and pays an order by touch alone', async ({ page }) => {
    const unpaid = orders.filter(({ status }) => status === 'open');
    const order = unpaid.findLast(({ tags }) => tags.includes(1));
    await page.goto('/shop/');
    await expect(link(page, 'SO-1250')).toBeVisible();
    await expectNoOverflow(page);

    await button(page, 'Navigation').tap();
    await link(page, 'Orders').tap();
    await page.getByRole('radio', { name: 'Open' }).tap();
    await expectCount(page, unpaid);
    await expectNoOverflow(page);
    await link(page, order.number).tap();
    await expect(shownTag(page, 'Express')).toBeVisible();
    await expectNoOverflow(page);

    await button(page, 'Edit').tap();
    await button(page, 'Remove Express').tap();
    await button(page, 'Save').tap();
    await expect(editor(page)).toBeHidden();
    await expect(shownTag(page, 'Express')).toBeHidden();
    await button(page, 'Mark as paid').tap();
    await expect(button(page, 'Mark as paid')).toBeDisabled();
    await expectAccessible(page);

    await link(page, 'Orders').tap();
    await expect(heading(page)).toHaveText('Orders');
    const saved = await (await page.request.get(`/shop/api/orders/${order.id}`)).json();
    expect(saved).toMatchObject({ status: 'paid', tags: order.tags.filter((id) => id !== 1) });
  });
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
