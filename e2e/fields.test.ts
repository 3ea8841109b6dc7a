/** What only a whole browser does: its file picker, and the way Back. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, show, test } from './fixtures.js';

test('picked files and a picked folder are posted as multipart', async ({ page }, { outputDir }) => {
  mkdirSync(`${outputDir}/project/src`, { recursive: true });
  writeFileSync(`${outputDir}/project/src/main.c`, 'int main;');
  await page.route('**/api/upload', (route) => route.fulfill({ json: {} }));
  await show(
    page,
    `<g-action name="send" request="POST /api/upload"></g-action>
    <g-form action="send"><g-file-field name="cv" label="CV"></g-file-field>
      <g-file-field name="code" label="Code" directory></g-file-field><g-button action="send"></g-button></g-form>`,
  );
  await page.getByLabel('CV').focus();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByLabel('CV').click()]);
  await chooser.setFiles({ name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') });
  await page.getByLabel('Code').setInputFiles(`${outputDir}/project`);
  await expect(page.getByRole('listitem')).toHaveText([/cv\.txt/, /project\/src\/main\.c/]);

  const [request] = await Promise.all([
    page.waitForRequest('**/api/upload'),
    page.getByRole('button', { name: 'send' }).click(),
  ]);
  expect(request.headers()['content-type']).toContain('multipart/form-data');
});

test('a dropped folder gives its files, or a message where a file is wanted', async ({ page }, { outputDir }) => {
  mkdirSync(`${outputDir}/project/src`, { recursive: true });
  writeFileSync(`${outputDir}/project/src/main.c`, 'int main;');
  await show(page, `<g-file-field label="Code" directory></g-file-field><g-file-field label="CV"></g-file-field>`);
  const devtools = await page.context().newCDPSession(page);
  for (const label of ['CV', 'Code']) {
    const { x, y } = await page.getByLabel(label, { exact: true }).boundingBox();
    const data = { items: [], files: [`${outputDir}/project`], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await devtools.send('Input.dispatchDragEvent', { type, x: x + 9, y: y + 9, data });
  }
  await expect(page.getByText('“project” cannot be read as a file.')).toBeVisible();
  await expect(page.getByText('project/src/main.c')).toBeVisible();
});

test('fields are restored on the way Back, except a password', async ({ page }) => {
  await show(
    page,
    `<form><g-text-field name="a" label="Name"></g-text-field><g-number-field name="b" label="Amount"></g-number-field>
      <g-select name="c" label="Size"><g-option>Small</g-option><g-option>Large</g-option></g-select>
      <g-switch name="d">News</g-switch><g-password-field name="e" label="Secret"></g-password-field></form>`,
  );
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Amount').fill('12abc');
  await page.getByRole('combobox').press('l');
  await page.getByRole('switch').check();
  await page.getByLabel('Secret', { exact: true }).fill('hush');
  await page.goto('/icon.svg');
  await page.goBack();

  await expect(page.getByLabel('Name')).toHaveValue('Ada');
  await expect(page.getByLabel('Amount')).toHaveValue('12abc');
  await expect(page.getByRole('combobox')).toHaveText('Large');
  await expect(page.getByRole('switch')).toBeChecked();
  await expect(page.getByLabel('Secret', { exact: true })).toHaveValue('');
});
