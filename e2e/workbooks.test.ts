import { readSheet } from 'read-excel-file/node';
import writeExcelFile from 'write-excel-file/node';
import { json, serve } from '../testing/server.js';
import { expect, show, test } from './fixtures.js';

const IMPORT = `<g-action name="import" label="Import" each="preview.rows" request="POST /products"></g-action>
  <g-action name="export" label="Export" command="export-xlsx" commandfor="preview"></g-action>
  <g-file-field id="file" label="Products"></g-file-field>
  <g-table id="preview" label="Products" rows-from="file.value">
    <g-column field="name" label="Product" editable></g-column>
    <g-column field="price" type="number" editable></g-column>
    <g-column field="since"></g-column>
  </g-table>
  <g-button action="import"></g-button><g-button action="export"></g-button>`;

test('a picked workbook is corrected, sent to a server and exported, with no script', async ({ page }) => {
  const server = await serve({
    'POST /products': (response, { body }) =>
      (body.includes('Soup') ? json({ detail: 'It exists already.' }, 400) : json({}, 201))(response),
  });
  await page.route('**/products', async (route) => {
    await route.fulfill({ response: await route.fetch({ url: `${server.origin}/products` }) });
  });
  await show(page, IMPORT);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const pick = (name, buffer) => page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });
  const since = new Date('2024-03-04');
  const header = ['Product', 'Price', 'Since'];
  const lines = [
    ['Price list'],
    [],
    header,
    ['Tea', 4.5, since],
    ['Soup', 6, since],
    ['Cake', 3, since],
    ['Total', 13.5],
  ];
  const workbook = await writeExcelFile(lines, { dateFormat: 'dd.mm.yyyy' }).toBuffer();

  await pick('cut.xlsx', workbook.subarray(0, 900));
  await expect(page.getByRole('alert').filter({ hasText: 'damaged' })).toBeVisible();
  await expect(button('Import')).toBeDisabled();
  await pick('prices.csv', workbook);
  await page.getByRole('gridcell', { name: '3', exact: true }).click();
  await page.keyboard.type('3.25');
  await button('Import').click();
  await expect(page.locator('g-toast')).toContainText('Soup: It exists already.');
  server.close();
  expect(server.seen.map(({ body }) => JSON.parse(body))).toEqual([
    { name: 'Tea', price: 4.5, since: '2024-03-04' },
    { name: 'Soup', price: 6, since: '2024-03-04' },
    { name: 'Cake', price: 3.25, since: '2024-03-04' },
  ]);

  const [download] = await Promise.all([page.waitForEvent('download'), button('Export').click()]);
  expect(download.suggestedFilename()).toBe('Products.xlsx');
  expect(await readSheet(await download.path())).toEqual([header, lines[3], lines[4], ['Cake', 3.25, since]]);

  await page.getByRole('button', { name: /^Remove/ }).click();
  await expect(page.getByRole('gridcell')).toHaveCount(0);
  await expect(button('Import')).toBeDisabled();
});
