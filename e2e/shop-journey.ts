/** What the shop does on every server. */
import { seed } from '../examples/shop/seed.mjs';
import { expect, test } from './fixtures.js';

export const { customers, orders } = seed();

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const rowOf = (page, name) =>
  page.getByRole('row').filter({ has: page.getByRole('gridcell', { name, exact: true }) });
export const field = (page, name) =>
  page
    .locator('g-form')
    .getByLabel(new RegExp(`^${name}`))
    .and(page.locator('input, textarea'));
export const editor = (page) => page.getByRole('dialog', { name: 'Order' });

const euros = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'EUR' });
const firstRow = (page) => page.locator('[role=row][aria-rowindex="2"]');
const expectCount = (page, rows) => expect(page.getByText(`Orders: ${rows.length}`, { exact: true })).toBeVisible();

/** Opens an order, and waits for its record. */
export async function edit(page, { number, lines }) {
  await rowOf(page, number).getByRole('gridcell', { name: number, exact: true }).dblclick();
  await expect(field(page, 'Product').first()).toHaveValue(lines[0].product);
}

/** Declares the tests. Each starts on the shop's page, with the data as it was seeded. */
export function shopJourney() {
  test('has no script but the library’s, and is under the strict policy', async ({ page }) => {
    await expect(page.locator('script')).toHaveAttribute('src', '/guiraffe/dist/cdn/guiraffe.js');
    const headers = (await page.request.get(page.url())).headers();
    expect(headers['content-security-policy']).toBe("default-src 'self'; require-trusted-types-for 'script'");
  });

  test('pages, sorts, searches and filters on the server', async ({ page }) => {
    await expectCount(page, orders);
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
    await page.getByRole('combobox', { name: 'Filter by status' }).click();
    await page.getByRole('option', { name: 'Paid' }).click();
    await expectCount(page, paid);

    const { id, name } = customers[paid[0].customer_id - 1];
    await page.getByRole('combobox', { name: 'Filter by customer' }).fill(name);
    await page.getByRole('option', { name }).click();
    await expectCount(
      page,
      paid.filter(({ customer_id }) => customer_id === id),
    );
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

  test('creates an order by keyboard in the same dialog', async ({ page }) => {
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
    await expect(firstRow(page)).toHaveText(/SO-2000\s*Nordlys Hotel.*Open\s*€59\.70/s);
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
