/** What a page with no script can do on every server. */
import { fileURLToPath } from 'node:url';
import { seed } from '../../examples/shop/seed.mjs';
import { sorted } from '../../testing/queries/rows.js';
import { expect, show, test } from '../fixtures.js';
import { BACKENDS } from './backends.js';

const { orders } = seed();
const numbersOf = (rows) => rows.map(({ number }) => number);

/** It has the quotes, separators, brackets and wildcards of every filter language. */
const HOSTILE = `O'N, "5%" (a*b)_[c].\\ &d=1+`;

const screen = ({ api, list, record }) => `
  <g-action name="new" label="New" command="show-modal" commandfor="editor"
    payload="{ customer_id: 1, placed: '2026-10-01', status: 'open', lines: [{ product: 'Tea', price: 2 }, { product: 'Cups', price: 3, quantity: 1 }] }"></g-action>
  <g-action name="edit" label="Edit" command="show-modal" commandfor="editor" payload="orders.selected"></g-action>
  <g-action name="save" label="Save" request="POST ${list.split('?')[0]}" success-message="Saved {result.number ?? result[0].number}"
    update-request="PATCH ${record.replace('ID', '{payload.id}')}" then="reload"></g-action>
  <g-action name="remove" label="Delete" each="orders.selection" request="DELETE ${record.replace('ID', '{item.id}')}" then="reload"></g-action>
  <g-action name="reload" label="Reload" command="reload" commandfor="orders"></g-action>
  <g-text-field id="search" label="Search"></g-text-field>
  <g-button action="new"></g-button><g-button action="remove"></g-button>
  <g-table id="orders" label="Orders" src="${list}" paging="server" row-key="id" row-height="16" query-from="search.value" action="edit">
    <g-column field="number" sortable></g-column>
    <g-column field="status" sortable></g-column>
    <g-column field="total" type="number" sortable></g-column>
  </g-table>
  <g-dialog id="editor" label="Order">
    <g-form action="save" src="${record.replace('ID', '{payload.id}')}">
      <g-text-field name="number" label="Number"></g-text-field>
      <g-field-array name="lines" label="Lines">
        <template><g-number-field name="quantity" label="Quantity"></g-number-field></template>
      </g-field-array>
    </g-form>
    <g-button slot="footer" action="save"></g-button>
  </g-dialog>
  <g-api ${api}></g-api>`;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });
const setFilters = (page, filters) => page.locator('g-table').evaluate((table, to) => (table.filters = to), filters);

/** Scrolls from the top to the end, a screen at a time, and expects to have come past just these orders. */
async function expectOrders(page, numbers) {
  async function scrollThrough(table) {
    const scroller = table.shadowRoot.querySelector('[role=grid]');
    for (let top = 0; top < scroller.scrollHeight; top += scroller.clientHeight) {
      scroller.scrollTop = top;
      await new Promise(requestAnimationFrame);
      await table.settled;
    }
    return table.viewRows.map(({ number }) => number);
  }
  await expect.poll(() => page.locator('g-table').evaluate(scrollThrough)).toEqual(numbers);
}

async function searchAndFilter(page, backend) {
  const table = page.locator('g-table');
  await page.getByLabel('Search').fill('so-11');
  if (backend.searches) await expectOrders(page, numbersOf(orders.slice(99, 199)));
  else await expect(table).toContainText('cannot search');
  await page.getByLabel('Search').clear();

  const [from, to] = [orders[20].placed, orders[120].placed];
  await setFilters(page, { number: '1', total: { min: 100.5 }, placed: { min: from, max: to } });
  const matching = orders.slice(20, 121).filter(({ total }) => total >= 100.5);
  if (backend.filters) await expectOrders(page, numbersOf(matching));
  else await expect(table).toContainText('cannot filter');
  const states = ['open', 'cancelled'];
  await setFilters(page, { status: states });
  if (backend.filters) await expectOrders(page, numbersOf(orders.filter(({ status }) => states.includes(status))));
  else await expect(table).toContainText('cannot filter by “status”');
  await setFilters(page, {});
}

async function writeOddText(page, backend) {
  const dialog = page.getByRole('dialog');
  const form = page.locator('g-form');
  const quantity = form.getByLabel('Quantity');

  await button(page, 'New').click();
  await form.getByLabel('Number').fill(HOSTILE);
  await quantity.first().fill('7');
  if (backend.errors) {
    await quantity.last().fill('501');
    await button(page, 'Save').click();
    if (backend.errors === 'field') await expect(quantity.last()).toHaveAccessibleDescription(/500/);
    else await expect(page.locator('g-toast')).toContainText('500');
    await expect(quantity.first()).not.toHaveAccessibleDescription(/500/);
    await quantity.last().fill('1');
  }
  await button(page, 'Save').click();
  await expect(dialog).toBeHidden();
  await expect(page.getByText(`Saved ${HOSTILE}`).first()).toBeVisible();

  for (const text of backend.filters ? [HOSTILE, ...`'",%*_([.\\`] : []) {
    await Promise.all([page.waitForResponse(/orders/), setFilters(page, { number: text })]);
    await expectOrders(page, [HOSTILE]);
  }
  await setFilters(page, {});
  if (backend.searches) await page.getByLabel('Search').fill(HOSTILE);
  await expectOrders(page, backend.searches ? [HOSTILE] : [...numbersOf(orders), HOSTILE]);

  const changed = `${HOSTILE}2`;
  await cell(page, HOSTILE).dblclick();
  await expect(quantity.first()).toHaveValue('7');
  await form.getByLabel('Number').fill(changed);
  const patch = page.waitForRequest((request) => request.method() === 'PATCH');
  await button(page, 'Save').click();
  expect((await patch).postDataJSON()).toEqual({ number: changed });

  await cell(page, changed).click();
  await button(page, 'Delete').click();
  await expect(cell(page, changed)).toBeHidden();
  await page.getByLabel('Search').clear();
}

async function pageAndSort(page) {
  await expectOrders(page, numbersOf(orders));

  await page.getByRole('columnheader', { name: 'Status' }).click();
  await page.getByRole('columnheader', { name: 'Number' }).click({ modifiers: ['Shift'] });
  await page.getByRole('columnheader', { name: 'Number' }).click({ modifiers: ['Shift'] });
  const keys = [
    { path: ['status'], descending: false },
    { path: ['number'], descending: true },
  ];
  await expectOrders(page, numbersOf(sorted(orders, keys)));
}

/** A part of a list is never passed off as the whole. */
async function readUnpaged(page, backend) {
  await page.locator('g-table').evaluate((table) => {
    table.sort = [];
    table.removeAttribute('paging');
  });
  if (backend.givesAll) await expectOrders(page, numbersOf(orders));
  else await expect(page.locator('g-table')).toContainText(/\d+ of 250/);
}

test.describe.configure({ mode: 'parallel', timeout: 120_000 });

for (const backend of BACKENDS) {
  test.describe(backend.name, () => {
    test.use({
      // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
      async baseURL({}, use) {
        const server = await backend.start();
        await use(server.url);
        await server.close();
      },
    });

    test('keeps the contract', async ({ page }) => {
      await backend.signIn?.(page);
      await page.route('**/guiraffe/dist/**', (route) => {
        const file = new URL(route.request().url()).pathname.replace('/guiraffe', '../..');
        return route.fulfill({ path: fileURLToPath(new URL(file, import.meta.url)) });
      });
      await show(page, screen(backend));
      await page.locator('g-table').evaluate(({ style }) => (style.height = '640px'));
      await expect(cell(page, 'SO-1001')).toBeVisible();

      await test.step('searches and filters, or says that it cannot', () => searchAndFilter(page, backend));
      await test.step('creates, finds, updates and deletes a record', () => writeOddText(page, backend));
      await test.step('pages through every row, and sorts by two columns', () => pageAndSort(page));
      await test.step('reads a list that is not paged', () => readUnpaged(page, backend));
    });
  });
}
