/** Forms from the unedited OpenAPI documents of FastAPI and Django REST Framework. */
import { startPython } from '../../examples/server/python.mjs';
import { expect, expectAccessible, show, test } from '../fixtures.js';

test.use({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  async baseURL({}, use) {
    const modules = ['fastapi', 'uvicorn', 'rest_framework'];
    const server = await startPython(new URL('schemas.py', import.meta.url), { modules });
    await use(server.url);
    await server.close();
  },
});

const MEMBER = '/openapi.json#/components/schemas/Member';
const BOOK = '/django/openapi.json#/components/schemas/Book';

const open = (page, schema, requests, src = '') =>
  show(
    page,
    `<main><h1>Record</h1><g-action name="save" label="Save" ${requests}></g-action>
    <g-form action="save" src="${src}">
      <g-schema-fields src="${schema}"></g-schema-fields><g-button action="save"></g-button>
    </g-form></main>`,
  );

const field = (page, name) => page.getByLabel(name, { exact: true }).and(page.locator('input, textarea'));
const read = async (page, address) => (await page.request.get(address)).json();

/** Gives the body that was sent, and the status of the answer. */
async function save(page) {
  const answered = page.waitForResponse((response) => response.request().method() !== 'GET');
  await page.getByRole('button', { name: 'Save' }).click();
  const response = await answered;
  return [response.request().postDataJSON(), response.status()];
}

async function choose(page, name, option) {
  await page.getByRole('combobox', { name }).click();
  await page.getByRole('option', { name: option }).click();
}

test('FastAPI: creates a record, with the server’s errors on its fields', async ({ page }) => {
  await open(page, MEMBER, 'request="POST /members"');
  await field(page, 'Name').fill('root');
  await choose(page, 'Method', 'Transfer');
  await field(page, 'Iban').fill('DE1');
  await field(page, 'Wakes').fill('7:05 am');
  await page.getByRole('checkbox', { name: 'Home' }).check();
  await field(page, 'City').fill('Rome');
  await expectAccessible(page);
  await save(page);
  await expect(field(page, 'Name')).toHaveAccessibleDescription(/That name is taken/);
  await field(page, 'Name').fill('Grace');
  const payment = { method: 'transfer', iban: 'DE1', monthly: false };
  const sent = { name: 'Grace', level: 'basic', visits: 0, wakes: '07:05:00', home: { city: 'Rome' }, payment };
  expect(await save(page)).toEqual([sent, 200]);
});

test('FastAPI: saves an untouched record as it came', async ({ page }) => {
  const stored = await read(page, '/members/1');
  await open(page, MEMBER, 'request="POST /members" update-request="PUT /members/1"', '/members/1');
  await expect(field(page, 'Number')).toHaveValue('1234');
  expect(await save(page)).toEqual([stored, 200]);
});

test('Django REST Framework: patches what has changed, with the server’s errors on its fields', async ({ page }) => {
  const address = '/django/books/1/';
  const stored = await read(page, address);
  await open(page, BOOK, `request="POST ${address}" update-request="PATCH ${address}"`, address);
  await expect(field(page, 'Title')).toHaveValue('Notes');
  await expectAccessible(page);
  await field(page, 'Slug').fill('no slug');
  await field(page, 'Pages').fill('13');
  await expect(field(page, 'Slug')).toHaveAccessibleDescription(/not in the expected format/);
  await field(page, 'Slug').fill('notes');
  await save(page);
  await expect(field(page, 'Pages')).toHaveAccessibleDescription(/Unlucky/);

  await field(page, 'Pages').fill('9');
  await field(page, 'Price').fill('1,013.10');
  await field(page, 'Contact').fill('');
  await field(page, 'Site').fill('https://example.org/notes');
  await page.getByRole('checkbox', { name: '3' }).uncheck();
  const changes = { price: '1013.1', contact: '', site: 'https://example.org/notes', shelves: [1] };
  expect(await save(page)).toEqual([changes, 200]);
  expect(await read(page, address)).toEqual({ ...stored, ...changes, price: '1013.10' });
});
