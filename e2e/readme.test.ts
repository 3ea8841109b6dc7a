import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures.js';

const [, markup] = /```html\n(.*?)```/s.exec(readFileSync(new URL('../README.md', import.meta.url), 'utf8'));

test('the screen in the README works as written', async ({ page }) => {
  const people = [{ id: 1, name: 'First', salary: 100 }];
  await page.route('**/screen', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<!doctype html><html lang="en">${markup}` }),
  );
  await page.route('**/api/people{,/*}', (route, request) => {
    if (request.method() === 'POST') people.push({ id: 2, ...request.postDataJSON() });
    if (request.method() === 'DELETE' && request.url().endsWith('/1')) people.shift();
    return route.fulfill({ json: people });
  });
  await page.goto('/screen');

  await page.getByRole('textbox', { name: 'Name' }).fill('Second');
  await page.getByLabel('Salary').fill('1,234.5');
  await page.getByLabel('Start', { exact: true }).fill('Mar 4, 2024');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByRole('gridcell', { name: '1,234.5' })).toBeVisible();

  await page.getByRole('gridcell', { name: 'First' }).click();
  await page.getByRole('button', { name: 'Delete' }).click();
  // The content is slotted, so a locator finds it below the element and not below the native dialog.
  const question = page.locator('g-dialog');
  await expect(page.getByRole('alertdialog', { name: 'Delete' })).toBeVisible();
  await expect(question.getByText('Delete First?')).toBeVisible();
  await question.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('gridcell', { name: 'First' })).toBeHidden();
  expect(people).toEqual([{ id: 2, name: 'Second', salary: 1234.5, contract: { start: '2024-03-04' } }]);
});
