/** Back, Forward, reload and scrolling, with the routes in the hash and in real paths. */
import { expect, test } from './fixtures.js';

const ORDERS = Array.from({ length: 80 }, (_, id) => ({ id, name: `Order ${id}` }));

const pagesFor = (prefix, base) => `<g-router ${base}>
  <g-page path="/" label="Orders">
    <g-action name="open" label="Open" href="${prefix}orders/3"></g-action>
    <g-button slot="actions" action="open"></g-button>
    <g-text-field id="search" label="Search" url-key="q"></g-text-field>
    <g-table label="Orders" src="/orders.json?q={search.value?}" url-key="orders">
      <g-column field="name" sortable></g-column>
    </g-table>
    <a href="${prefix}notes">Notes</a><a href="${prefix}notes#end">The last note</a>
    <a href="${prefix}notes" target="_blank">In a new tab</a><a href="${prefix}notes" download>Save</a>
  </g-page>
  <g-page path="/notes" label="Notes">
    <g-data id="notes" src="/orders.json"></g-data>
    ${ORDERS.map(({ id }) => `<g-text bind="notes.value[${id}].name" visible-when="notes.value"></g-text>`).join('')}
    <a id="end" href="${prefix}orders/7">Order seven</a>
  </g-page>
  <g-page id="order" path="/orders/:id" label-from="'Order ' + order.params.id">
    <g-form><g-text-field name="note" label="Note"></g-text-field></g-form>
  </g-page>
</g-router>`;

/** Answers every address under /app/ with the markup, and returns the requests for the document and for the orders. */
async function serve(context, markup) {
  const seen = { documents: 0, orders: [] };
  const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const body = `<!doctype html><html lang="en"><script type="module" src="/guiraffe/dist/cdn/auto.js"></script>${markup}`;
  await context.route('**/app/**', (route) => {
    seen.documents++;
    return route.fulfill({ contentType: 'text/html; charset=utf-8', headers, body });
  });
  await context.route('**/orders.json*', (route) => {
    seen.orders.push(new URL(route.request().url()).search);
    return route.fulfill({ json: ORDERS });
  });
  return seen;
}

const KINDS = [
  {
    name: 'in the hash, in an application frame',
    root: '/app/#/',
    markup: `<g-app label="Shop">${pagesFor('#/', '')}</g-app>`,
  },
  { name: 'under a base, in the window', root: '/app/', markup: pagesFor('/app/', 'base="/app/"') },
];

const link = (page, name) => page.getByRole('link', { name, exact: true });
const expectHeading = (page, text) => expect(page.getByRole('heading', { level: 1 })).toHaveText(text);

for (const { name, root, markup } of KINDS) {
  test(`${name}: Back, Forward and a reload restore the page, its state and its position`, async ({
    page,
    context,
  }) => {
    const seen = await serve(context, markup);
    await page.goto(root);
    await expect(page.getByRole('gridcell', { name: 'Order 0' })).toBeVisible();
    await page.getByRole('textbox', { name: 'Search' }).pressSequentially('one');
    await page.getByRole('columnheader').click();
    await expect(page).toHaveURL(`${root}?q=one&orders.sort=name`);

    await link(page, 'Notes').click();
    await expect(page.getByText('Order 79').filter({ visible: true })).toBeVisible();
    await link(page, 'Order seven').scrollIntoViewIfNeeded();
    const topOfLink = () => link(page, 'Order seven').evaluate((end) => Math.round(end.getBoundingClientRect().top));
    const top = await topOfLink();
    await link(page, 'Order seven').click();
    await expect(page.getByRole('heading', { name: 'Order 7' })).toBeFocused();
    await expect(page).toHaveTitle(/^Order 7/);
    expect(seen.documents).toBe(1);

    // The notes are not loaded after this, so their page is short at first.
    await page.reload();
    await expectHeading(page, 'Order 7');
    await page.goBack();
    await expect.poll(topOfLink).toBe(top);
    await page.reload();
    await expect.poll(topOfLink).toBe(top);

    seen.orders.length = 0;
    await page.goBack();
    await expect(page.getByRole('textbox', { name: 'Search' })).toHaveValue('one');
    await expect(page.getByRole('columnheader')).toHaveAttribute('aria-sort', 'ascending');
    await expect(page.getByRole('gridcell', { name: 'Order 0' })).toBeVisible();
    expect(seen.orders).toEqual(['?q=one']);
    await page.goBack();
    await page.goBack();
    await expect(page.getByRole('textbox', { name: 'Search' })).toHaveValue('');
    await page.goForward();
    await expect(page.getByRole('textbox', { name: 'Search' })).toHaveValue('one');
  });

  test(`${name}: Back asks about edits, also after a reload`, async ({ page, context }) => {
    const seen = await serve(context, markup);
    await page.goto(root);
    await page.getByRole('button', { name: 'Open' }).click();
    await expectHeading(page, 'Order 3');
    expect(seen.documents).toBe(1);
    await page.reload();
    await page.getByRole('textbox', { name: 'Note' }).fill('Fragile');
    await page.goBack();
    await page.getByRole('button', { name: 'Keep editing' }).press('Enter');
    await expect(page).toHaveURL(`${root}orders/3`);
    await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Fragile');
    await page.goBack();
    await page.getByRole('button', { name: 'Discard' }).press('Enter');
    await expectHeading(page, 'Orders');
    await page.goForward();
    await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('');
  });
}

test('under a base, other kinds of click are left to the browser, and a link finds its place', async ({
  page,
  context,
}) => {
  await serve(context, KINDS[1].markup);
  await page.goto('/app/');
  await expectHeading(page, 'Orders');
  // This listener comes after the router's, and keeps the browser from opening anything.
  await page.evaluate(() => {
    window.taken = [];
    addEventListener('click', (event) => (window.taken.push(event.defaultPrevented), event.preventDefault()));
  });
  await link(page, 'Notes').click({ modifiers: ['Control'] });
  await link(page, 'In a new tab').click();
  await link(page, 'Save').click();
  await link(page, 'The last note').click();
  expect(await page.evaluate(() => window.taken)).toEqual([false, false, false, true]);
  await expect(link(page, 'Order seven')).toBeFocused();

  await page.goto('/app/orders/%E0%A4');
  await expectHeading(page, 'Page not found');
});
