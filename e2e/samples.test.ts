/** Every sample in the README and the docs: markup is opened in a page, and code is checked against the built types. */
import { typeErrorsIn } from '../testing/compiler.js';
import { samples } from '../testing/samples.js';
import { expect, show, test } from './fixtures.js';

/** A name that stays unknown is reported a second after the page has loaded. */
const GRACE_MS = 1000;

// One page shows them all, since a new one would have to compile the library again.
test('the markup shows without an error', async ({ page }) => {
  const all = samples('html');
  test.setTimeout(all.length * 10_000);
  const problems = [];
  let shown;
  page.on(
    'console',
    (message) => message.text().startsWith('[guiraffe]') && problems.push(`${shown}: ${message.text()}`),
  );
  await page.route('**/api/**', (route) => route.fulfill({ json: [] }));
  await page.clock.install();
  for (const { title, code } of all) {
    shown = title;
    await show(page, code);
    await page.waitForLoadState('networkidle');
    await page.clock.runFor(GRACE_MS);
    const tags = await page
      .locator(':not(:defined)')
      .evaluateAll((elements) => elements.map(({ localName }) => localName));
    problems.push(...tags.filter((tag) => tag.startsWith('g-')).map((tag) => `${title}: <${tag}> is not defined`));
  }
  expect(all.length).toBeGreaterThan(0);
  expect(problems).toEqual([]);
});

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
