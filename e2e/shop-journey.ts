/** What the shop does on every server. */
import { seed } from '../examples/shop/seed.mjs';
import { statsOf } from '../examples/shop/stats.mjs';
import { expect, test } from './fixtures.js';

export const { customers, orders } = seed();

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const rowOf = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('gridcell', { name, exact: true }) });
export const field = (page, name) =>
  page
    .locator('#editor')
    .getByLabel(new RegExp(`^${name}`))
    .and(page.locator('input, textarea'));
export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const shownTag = (page, name) => page.locator('#order').getByText(name).filter({ visible: true });
export const editor = (page) => page.getByRole('dialog', { name: 'Order' });

export const euros = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'EUR' });
export const firstRow = (page) => page.locator('#orders [role=row][aria-rowindex="2"]');
export const expectCount = (page, rows) =>
  expect(page.getByText(`Orders: ${rows.length}`, { exact: true })).toBeVisible();

/** Goes from any page to the list of orders. */
export async function openOrders(page) {
  await page.locator('g-nav').getByRole('link', { name: 'Orders' }).click();
  await expectCount(page, orders);
  await expect(rowOf(page, 'SO-1250')).toBeVisible();
}

/** Opens an order of the list in the drawer, and waits for its record. */
export async function edit(page, { number, lines }) {
  await rowOf(page, number).getByRole('gridcell').last().click();
  await button(page, 'Edit').click();
  await expect(field(page, 'Product').first()).toHaveValue(lines[0].product);
}

async function tabTo(page, control) {
  for (let presses = 0; presses < 20; presses++) {
    await page.keyboard.press('Tab');
    if (await control.evaluate((element) => element.matches(':focus-within'))) return;
  }
  throw new Error(`Tab does not reach ${control}.`);
}

/** Declares the tests. Each starts on the list of orders, with the data as it was seeded. */
export function shopJourney() {
  test('has no script or stylesheet but the library’s, and is under the strict policy', async ({ page }) => {
    await expect(page.locator('script')).toHaveAttribute('src', '/guiraffe/dist/cdn/auto.js');
    await expect(page.locator('link[rel=stylesheet]')).toHaveAttribute('href', '/guiraffe/dist/theme.css');
    const headers = (await page.request.get(page.url())).headers();
    expect(headers['content-security-policy']).toBe("default-src 'self'; require-trusted-types-for 'script'");
  });

  test('pages, sorts, searches and filters on the server, and keeps that in the address', async ({ page }) => {
    await rowOf(page, 'SO-1250').getByRole('gridcell').last().click();
    await page.keyboard.press('ControlOrMeta+End');
    await expect(rowOf(page, 'SO-1001')).toContainText(customers[orders[0].customer_id - 1].name);

    const [cheapest] = orders.toSorted((a, b) => a.total - b.total);
    await page.getByRole('columnheader', { name: 'Total' }).click();
    await expect(firstRow(page)).toContainText(euros(cheapest.total));

    const cocoa = orders.filter(({ lines }) => lines.some(({ product }) => product.includes('70%')));
    await page.getByRole('searchbox').fill('70%');
    await expectCount(page, cocoa);

    const paid = cocoa.filter(({ status }) => status === 'paid');
    await page.getByRole('radio', { name: 'Paid' }).check();
    await expectCount(page, paid);

    const spring = paid.filter(({ placed }) => placed >= '2026-03-01' && placed <= '2026-05-31');
    await page.getByRole('textbox', { name: 'Filter by date' }).fill('3/1/2026 - 5/31/2026');
    await expectCount(page, spring);

    await expect(page).toHaveURL(/2026-05-31/);
    await page.reload();
    await expectCount(page, spring);
    await expect(firstRow(page)).toContainText(euros(Math.min(...spring.map(({ total }) => total))));
  });

  test('leads from the overview to a customer and an order, and back', async ({ page }) => {
    const stats = statsOf({ customers, orders });
    const [best] = stats.best_customers;
    const order = orders.findLast(({ customer_id }) => customer_id === best.id);
    await link(page, 'Overview').click();
    await expect(page.locator('g-stat').first()).toContainText(euros(stats.revenue));
    await link(page, best.name).click();
    await expect(page).toHaveTitle(`${best.name} – Roastery`);
    await link(page, order.number).click();
    await expect(heading(page)).toHaveText(order.number);
    await expect(rowOf(page, order.lines[0].product)).toBeVisible();
    await expect(page.locator('#order')).toContainText(euros(order.total));

    await page.goBack();
    await expect(heading(page)).toHaveText(best.name);
    await button(page, 'New order').click();
    await expect(field(page, 'Customer')).toHaveValue(best.name);
    await page.keyboard.press('Escape');
    await page.getByRole('link', { name: 'Unpaid' }).click();
    await expectCount(
      page,
      orders.filter(({ status }) => status === 'open'),
    );
  });

  test('edits an order on its own page, by keyboard alone', async ({ page }) => {
    const order = orders.findLast(({ tags }) => !tags.length);
    const { keyboard } = page;
    await page.reload();
    await expectCount(page, orders);
    await keyboard.press('Tab');
    await expect(link(page, 'Skip to the content')).toBeFocused();
    await keyboard.press('Enter');
    await tabTo(page, page.getByRole('searchbox'));
    await keyboard.type(order.number);
    await expectCount(page, [order]);
    await tabTo(page, page.locator('#orders'));
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await expect(heading(page)).toHaveText(order.number);
    await expect(heading(page)).toBeFocused();

    await tabTo(page, button(page, 'Edit'));
    await keyboard.press('Enter');
    await expect(field(page, 'Number')).toHaveValue(order.number);
    await tabTo(page, field(page, 'Tags'));
    await keyboard.type('gif');
    await expect(page.getByRole('option')).toHaveText(['Gift']);
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await keyboard.press('ControlOrMeta+s');
    await expect(editor(page)).toBeHidden();
    await expect(shownTag(page, 'Gift')).toBeVisible();
    await expect(button(page, 'Edit')).toBeFocused();

    await page.goBack();
    await expect(page.getByRole('searchbox')).toHaveValue(order.number);
    await expect(page.locator('#orders')).toBeFocused();
  });

  test('edits the whole record, with its customer’s name and its totals', async ({ page }) => {
    const order = orders.findLast(({ lines, customer_id }) => lines.length > 1 && customer_id > 25);
    const [{ price, quantity }] = order.lines;
    await edit(page, order);
    await expect(field(page, 'Customer')).toHaveValue(customers[order.customer_id - 1].name);
    await expect(field(page, 'Total')).toHaveValue(euros(order.total));

    const total = euros(order.total + 3 * price);
    await field(page, 'Quantity')
      .first()
      .fill(`${quantity + 3}`);
    await expect(field(page, 'Amount').first()).toHaveValue(euros((quantity + 3) * price));
    await expect(field(page, 'Total')).toHaveValue(total);
    await button(page, 'Save').click();
    await expect(page.locator('g-toast')).toContainText(`Saved ${order.number}`);
    await expect(rowOf(page, order.number)).toContainText(total);

    await edit(page, order);
    await field(page, 'Note').fill('Ring twice.');
    const patch = page.waitForRequest((request) => request.method() === 'PATCH');
    await button(page, 'Save').click();
    expect((await patch).postDataJSON()).toEqual({ note: 'Ring twice.' });
    await expect(editor(page)).toBeHidden();
    await edit(page, order);
    await expect(field(page, 'Product')).toHaveCount(order.lines.length);
    await expect(field(page, 'Note')).toHaveValue('Ring twice.');
  });

  test('creates an order by keyboard in the same drawer', async ({ page }) => {
    await edit(page, orders.at(-1));
    await page.keyboard.press('Escape');
    await page.keyboard.press('Alt+n');
    await expect(field(page, 'Number')).toBeFocused();
    await expect(field(page, 'Number')).toHaveValue('');
    await page.keyboard.type('SO-2000');
    await page.keyboard.press('Tab');
    await page.keyboard.type('nordlys hot');
    await expect(page.getByRole('option')).toHaveText(['Nordlys Hotel']);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await field(page, 'Placed').fill('10/1/2026');
    await field(page, 'Product').fill('Filter blend, 1 kg');
    await field(page, 'Quantity').fill('3');
    await field(page, 'Price').fill('19.90');
    await page.keyboard.press('Enter');
    await expect(firstRow(page)).toHaveText(/SO-2000.*Nordlys Hotel.*Open\s*€59\.70/s);
  });

  test('marks several orders as paid at once', async ({ page }) => {
    const [untouched, ...chosen] = orders.filter(({ status }) => status === 'open').slice(-4);
    await expect(button(page, 'Mark as paid')).toBeDisabled();
    for (const { number } of chosen) await rowOf(page, number).getByRole('checkbox').click();
    await button(page, 'Mark as paid').click();
    await expect(page.getByText('Mark 3 as paid?')).toBeVisible();
    await page.locator('g-dialog').getByRole('button', { name: 'Mark as paid' }).click();
    for (const { number } of chosen) await expect(rowOf(page, number)).toContainText('Paid');
    await expect(rowOf(page, untouched.number)).toContainText('Open');
  });
}
