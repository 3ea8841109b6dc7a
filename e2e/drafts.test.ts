/** A wizard with a draft, through real reloads, in two tabs, and on a storage that is really full. */
import { expect, expectAccessible, show, test } from './fixtures.js';

const MARKUP = `<main><h1>Sign up</h1>
  <g-action name="send" label="Send" request="POST /api/accounts/" success-message="Sent"></g-action>
  <g-form action="send" draft="sign-up"><g-wizard>
    <g-step label="Account">
      <g-text-field name="name" label="Name" required></g-text-field>
      <g-password-field name="password" label="Password"></g-password-field>
    </g-step>
    <g-step label="Address"><g-text-field name="city" label="City" required></g-text-field></g-step>
  </g-wizard></g-form></main>`;

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const stored = (page) => page.evaluate(() => Object.values(localStorage).join());

test('a wizard outlasts a reload, opens the step that the server objects to, and leaves no draft', async ({ page }) => {
  const sent = [];
  await page.route('**/api/accounts/', (route) => {
    const body = route.request().postDataJSON();
    sent.push(body);
    return route.fulfill(body.name === 'Ada' ? { status: 400, json: { name: ['Taken.'] } } : { json: {} });
  });
  await show(page, MARKUP);
  await field(page, 'Name').fill('Ada');
  await field(page, 'Password').fill('secret');
  await page.keyboard.press('Enter');
  await field(page, 'City').fill('Oslo');
  await expect.poll(() => stored(page)).toContain('Oslo');
  expect(await stored(page)).not.toContain('secret');

  await page.reload();
  await expect(button(page, 'Restore')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Restore').click();
  await expect(field(page, 'Name')).toBeFocused();
  await button(page, 'Next').dblclick();
  await expect(page.getByRole('heading', { name: 'Address Step 2 of 2' })).toBeFocused();
  await button(page, 'Send').click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Taken.');
  await field(page, 'Name').fill('Ada L.');
  await button(page, 'Next').click();
  await field(page, 'City').press('Enter');
  await expect(page.getByText('Sent', { exact: true }).first()).toBeVisible();
  expect(sent).toEqual(['Ada', 'Ada L.'].map((name) => ({ name, password: '', city: 'Oslo' })));
  expect(await stored(page)).toBe('');
});

test("two tabs never lose each other's edits", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await show(tab, MARKUP);
  await field(page, 'Name').fill('Ada');
  await field(other, 'Name').fill('Grace');
  await expect(other.getByText('may replace newer values in: Name')).toBeVisible();
  await button(other, 'Discard').click();
  await expect(button(other, 'Discard')).toBeHidden();
  // The first tab still holds its edits, so it writes them again.
  await expect.poll(() => stored(other)).toContain('Ada');
  await other.close();

  await page.reload();
  for (const name of ['Grace', 'Ada']) {
    await button(page, 'Restore').click();
    await expect(field(page, 'Name')).toHaveValue(name);
  }
  await expect(button(page, 'Restore')).toBeHidden();
});

test('a full storage is said, and a form with no draft fetches no code for one', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasDraftCode = async () => (await Promise.all(scripts)).join().includes('guiraffe:draft:');
  await show(page, MARKUP.replace(' draft="sign-up"', ''));
  await field(page, 'Name').fill('Ada');
  expect(await hasDraftCode()).toBe(false);

  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, 'x'.repeat(size));
      } catch {
        // A smaller one may still fit.
      }
    }
    document.querySelector('g-form').draft = 'sign-up';
  });
  await expect(page.getByText('This browser cannot keep a draft.')).toBeVisible();
  expect(await hasDraftCode()).toBe(true);
});
