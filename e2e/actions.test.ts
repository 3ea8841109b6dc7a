import { samples } from '../testing/samples.js';
import { bundle, expect, show, test } from './fixtures.js';

const SCREEN = `
  <g-action name="publish" label="Publish" shortcut="F9" enabled-when="ready.checked" disabled-reason="Not ready"></g-action>
  <label><input id="ready" type="checkbox"> Ready</label>
  <g-menu-bar label="Main"><g-menu label="File"><g-menu-item action="publish"></g-menu-item></g-menu></g-menu-bar>
  <g-button action="publish"></g-button>
  <p id="page" tabindex="0">The page</p>
  <g-context-menu for="page"><g-menu-item action="publish"></g-menu-item></g-context-menu>
  <g-command-palette></g-command-palette>`;

test('one action behind five gestures: all follow its state, and each runs it once', async ({ page }) => {
  await show(page, SCREEN);
  await page.evaluate(() => addEventListener('g-action', () => (window.runs = (window.runs ?? 0) + 1)));
  const runs = () => page.evaluate(() => window.runs ?? 0);
  const named = (role) => page.getByRole(role, { name: 'Publish' });
  const openers = [
    [named('button'), () => {}],
    [named('menuitem'), () => page.getByRole('menuitem', { name: 'File' }).click()],
    [named('menuitem'), () => page.getByText('The page').click({ button: 'right' })],
    [named('option'), () => page.keyboard.press('ControlOrMeta+k')],
  ];

  let expected = 0;
  for (const enabled of [false, true]) {
    await page.getByLabel('Ready').setChecked(enabled);
    for (const [control, open] of openers) {
      await open();
      await expect(control).toBeEnabled({ enabled });
      await control.click({ force: true });
      await expect.poll(runs).toBe((expected += enabled));
      await page.mouse.click(5, 790);
    }
    await page.keyboard.press('F9');
    expect(await runs()).toBe((expected += enabled));
  }
  expect(expected).toBe(5);
});

test('the documented control of one’s own follows and runs its action', async ({ page }) => {
  const { code } = samples('js').find((sample) => sample.code.includes('action-link'));
  const markup = `<g-action name="bold" label="Bold" toggle></g-action><action-link action="bold"></action-link>`;
  await show(page, markup, await bundle(`import 'guiraffe/components/action';\n${code}`));
  await page.getByRole('button', { name: 'Bold' }).click();
  expect(await page.locator('g-action').evaluate(({ state }) => state.checked)).toBe(true);
  await page.locator('g-action').evaluate((element) => (element.disabled = true));
  await expect(page.getByRole('button', { name: 'Bold' })).toBeDisabled();
});
