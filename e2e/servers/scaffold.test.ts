/** What `guiraffe scaffold` writes for the documents of real servers, run on those servers. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findPython, startPython } from '../../examples/server/python.mjs';
import { startDjango } from '../../examples/shop/on-django.mjs';
import { expect, expectAccessible, test } from '../fixtures.js';
import { button, heading, link, rowOf } from '../shop-journey.js';
import { signIn } from './django.js';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const guiraffe = (...args) =>
  spawnSync(process.execPath, [beside('../../dist/cli/guiraffe.js'), ...args], { encoding: 'utf8' });

/** Writes the application, and opens it as if the server had it under /admin/. Gives what the command has printed. */
async function openScaffold(page, document) {
  const folder = test.info().outputPath('admin');
  const { status, stdout, stderr } = guiraffe('scaffold', document, '--out', folder);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(readFileSync(`${folder}/index.html`, 'utf8').match(/<script.*/g)).toEqual([
    '<script type="module" src="guiraffe/auto.js"></script>',
  ]);
  const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
  await page.route('/admin/**', (route, request) => {
    const name = new URL(request.url()).pathname.slice('/admin/'.length) || 'index.html';
    return route.fulfill({ path: `${folder}/${name}`, headers });
  });
  await page.goto('/admin/');
  return stdout;
}

/** In the dialog that is open, if there is one. */
const field = (page, name) =>
  page
    .locator('g-form')
    .getByLabel(new RegExp(`^${name}`))
    .and(page.locator('input:visible'));

async function choose(page, name, option) {
  await field(page, name).fill(option);
  await page.getByRole('option', { name: option }).click();
}

async function save(page) {
  await button(page, 'Save').click();
  await expect(button(page, 'Save')).toBeHidden();
}

async function remove(page, name) {
  await rowOf(page, name).getByRole('gridcell', { name, exact: true }).click();
  await button(page, 'Delete').click();
  await page.locator('g-dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(rowOf(page, name)).toBeHidden();
}

const onServer = (start) => ({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  async baseURL({}, use) {
    const server = await start();
    await use(server.url);
    await server.close();
  },
});

test.describe('on Django REST Framework', () => {
  test.use(onServer(startDjango));

  test('lists, creates, edits and deletes', async ({ page }) => {
    const document = test.info().outputPath('openapi.yaml');
    writeFileSync(document, execFileSync(findPython(['drf_spectacular']), ['-B', beside('django_openapi.py')]));
    await signIn(page);
    expect(await openScaffold(page, document)).toContain('GET /api/stats/: The document does not say what it answers.');
    const stored = async () => (await page.request.get('/api/orders/251/')).json();

    await link(page, 'Orders').click();
    await page.getByRole('searchbox').fill('SO-1007');
    await expect(page.getByRole('row')).toHaveCount(2);
    await page.getByRole('searchbox').clear();

    await button(page, 'New').click();
    await field(page, 'Number').fill('SO-1001');
    await choose(page, 'Customer', 'Willow Bend Hotel');
    await field(page, 'Placed').fill('10/1/2026');
    await page.getByRole('radio', { name: 'Open' }).check();
    await page.getByRole('button', { name: /^Add/ }).click();
    await field(page, 'Product').fill('Filter blend');
    await field(page, 'Quantity').fill('3');
    await field(page, 'Price').fill('19.90');
    await button(page, 'Save').click();
    await expect(field(page, 'Number')).toHaveAccessibleDescription(/already exists/);
    await field(page, 'Number').fill('SO-2000');
    await save(page);
    await expect(rowOf(page, 'SO-2000')).toContainText('Willow Bend Hotel');

    await rowOf(page, 'SO-2000').dblclick();
    await expect(field(page, 'Customer')).toHaveValue('Willow Bend Hotel');
    await choose(page, 'Tags', 'Gift');
    await field(page, 'Number').click();
    await save(page);
    expect(await stored()).toMatchObject({ tags: [3], total: '59.70', lines: [{ quantity: 3, price: '19.90' }] });

    await remove(page, 'SO-2000');
    expect(await stored()).toEqual({ detail: 'Not found.' });
  });
});

test.describe('on FastAPI', () => {
  const modules = ['fastapi', 'uvicorn', 'multipart'];
  test.use(onServer(() => startPython(new URL('fastapi_depots.py', import.meta.url), { modules })));

  async function submitPassword(page, form) {
    await form.getByLabel('Username').fill('clerk');
    await form.getByRole('textbox', { name: 'Password' }).fill('a&b=c d');
    await page.keyboard.press('Enter');
  }

  test('signs in, and lists, creates, edits and deletes', async ({ page, baseURL }) => {
    await openScaffold(page, `${baseURL}openapi.json`);
    await expect(heading(page)).toHaveText('Sign in');
    await submitPassword(page, page.locator('g-page g-form[action=login]'));
    await expect(rowOf(page, 'Press 1')).toContainText('Harbour');
    await expectAccessible(page);
    await page.getByRole('columnheader', { name: 'Id' }).click();
    await page.getByRole('columnheader', { name: 'Id' }).click();
    await expect(rowOf(page, 'Press 130')).toBeVisible();

    await button(page, 'New').click();
    await field(page, 'Name').fill('Lathe');
    await choose(page, 'Depot', 'Old mill');
    await page.getByRole('button', { name: /^Add/ }).click();
    await field(page, '(Key|Name)').last().fill('oil.level');
    await field(page, 'Value').fill('0.5');
    await save(page);
    await expect(rowOf(page, 'Lathe')).toContainText('Old mill');

    await rowOf(page, 'Lathe').dblclick();
    await expect(field(page, 'Value')).toHaveValue('0.5');
    await field(page, 'Hours').fill('12');
    await page.request.post('/expire');
    await button(page, 'Save').click();
    await submitPassword(page, page.locator('#signIn'));
    await expect(page.getByRole('dialog', { name: 'Sign in' })).toBeHidden();
    const answer = page.waitForResponse((response) => response.request().method() === 'PUT');
    await save(page);
    expect(await (await answer).json()).toMatchObject({ hours: 12, depot_id: 3, readings: { 'oil.level': 0.5 } });

    await remove(page, 'Lathe');
    await link(page, 'Accounts').click();
    await rowOf(page, 'clerk').dblclick();
    await field(page, 'Username').fill('foreman');
    await save(page);
    await expect(rowOf(page, 'foreman')).toBeVisible();
  });
});

test('a refusal ends with 1, and a wrong call with 2', () => {
  const missing = guiraffe('scaffold', test.info().outputPath('none.json'), '--out', test.info().outputPath('admin'));
  expect(missing).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Could not read [^\n]*\n$/) });
  expect(guiraffe('scafold')).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean "scaffold"?') });
});
