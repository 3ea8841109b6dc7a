import { expect, show, test } from './fixtures.js';

const SCREEN = `
  <g-action name="send" label="Send" shortcut="F2" confirm="Send it?" success-message="Sent"></g-action>
  <section>
    <g-text-field label="Company" required></g-text-field>
    <g-select label="Fruit"><g-option>Apple</g-option><g-option>Pear</g-option></g-select>
    <g-button action="send" tooltip="To the warehouse"></g-button>
    <button tooltip="A native one">Help</button>
    <g-table label="Rows"><g-column field="name" editable></g-column></g-table>
  </section>`;

async function showScreen(page, more = '') {
  await show(page, SCREEN + more);
  await page.locator('g-table').evaluate((table) => {
    table.style.height = '200px';
    table.rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Row ${id}` }));
  });
  await page.getByRole('textbox', { name: 'Company' }).fill('Acme');
}

async function popOut(page) {
  const opening = page.waitForEvent('popup');
  await page.locator('section').evaluate((section) => {
    const popup = window.open('', '', 'width=700,height=600');
    popup.document.body.append(section);
    popup.addEventListener('pagehide', () => document.body.append(section));
  });
  return opening;
}

test('a part of the page works in a popped-out window, and again when that has closed', async ({ page }) => {
  await showScreen(page);
  const popup = await popOut(page);
  await expect(popup.getByRole('textbox', { name: 'Company' })).toHaveValue('Acme');
  await expect(popup.locator('g-table')).toHaveCSS('border-top-width', '1px');

  await popup.getByRole('combobox', { name: 'Fruit' }).click();
  await popup.getByRole('option', { name: 'Pear' }).click();
  await popup.getByRole('button', { name: 'Send' }).hover();
  await expect(popup.getByRole('tooltip')).toContainText('To the warehouse');

  await popup.getByRole('gridcell', { name: 'Row 1', exact: true }).click();
  await popup.keyboard.press('Control+End');
  await expect(popup.getByRole('gridcell', { name: 'Row 999' })).toBeInViewport();

  await popup.getByRole('button', { name: 'Send' }).click();
  await popup.getByRole('button', { name: 'Cancel' }).waitFor();
  await popup.keyboard.press('Escape');
  await expect(popup.getByRole('button', { name: 'Send' })).toBeFocused();
  await popup.keyboard.press('F2');
  await popup.locator('g-dialog').getByRole('button', { name: 'Send' }).click();
  await expect(popup.locator('g-toast')).toHaveText('Sent');

  // A question that is open when its window closes counts as declined, so the action can run again.
  await popup.keyboard.press('F2');
  await popup.getByRole('button', { name: 'Cancel' }).waitFor();
  await popup.evaluate(() => void setTimeout(() => window.close()));
  await expect(page.getByRole('combobox', { name: 'Fruit' })).toHaveText('Pear');
  await expect(page.locator('g-table')).toHaveCSS('border-top-width', '1px');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
});

test('elements of the page work beside those of a frame that has loaded the library too', async ({ page }) => {
  const body = `<!doctype html><html lang="en"><script type="module" src="/guiraffe/dist/cdn/guiraffe.js"></script>
    <g-action name="own" label="Own" shortcut="F4" success-message="Done here"></g-action>
    <g-button action="own" tooltip="Of the frame"></g-button>`;
  await page.route('**/frame', (route) => route.fulfill({ contentType: 'text/html', body }));
  await showScreen(page, '<iframe title="Frame" src="/frame" width="700" height="500"></iframe>');
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Own' }).waitFor();
  await page.locator('section').evaluate((section) => frames[0].document.body.append(section));

  const tips = { Own: /Of the frame/, Send: /To the warehouse/, Help: /A native one/ };
  for (const [name, tip] of Object.entries(tips)) {
    await frame.getByRole('button', { name }).hover();
    await expect(frame.getByRole('tooltip')).toHaveText([tip]);
  }
  await frame.getByRole('textbox', { name: 'Company' }).press('F4');
  await expect(frame.locator('g-toast')).toHaveText(['Done here']);
  await page.keyboard.press('F2');
  await frame.locator('g-dialog').getByRole('button', { name: 'Send' }).click();
  await expect(frame.locator('g-toast', { hasText: 'Sent' })).toHaveCount(1);
});
