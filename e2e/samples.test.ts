/** Every sample in the README and the docs: markup is opened in a page, and code is checked against the built types. */
import { typeErrorsIn } from '../testing/compiler.js';
import { samples } from '../testing/samples.js';
import { expect, show, test } from './fixtures.js';

/** A name that stays unknown is reported a second after the page has loaded. */
const GRACE_MS = 1000;

test.describe.configure({ mode: 'parallel' });

for (const { title, code } of samples('html')) {
  test(`the markup at ${title} shows without an error`, async ({ page }) => {
    await page.route('**/api/**', (route) => route.fulfill({ json: [] }));
    await page.clock.install();
    await show(page, code);
    await page.waitForLoadState('networkidle');
    await page.clock.runFor(GRACE_MS);
    const undefinedTags = await page
      .locator(':not(:defined)')
      .evaluateAll((elements) => elements.map(({ localName }) => localName));
    expect(undefinedTags.filter((tag) => tag.startsWith('g-'))).toEqual([]);
  });
}

test('the TypeScript samples compile', () => {
  const all = samples('ts');
  const errors = typeErrorsIn(
    import.meta.url,
    all.map(({ code }) => `${code}\nexport {};`),
  );
  expect(all.length).toBeGreaterThan(0);
  expect(
    all.flatMap(({ title }, index) => errors[index].map(({ line, text }) => `${title} +${line + 1}: ${text}`)),
  ).toEqual([]);
});
