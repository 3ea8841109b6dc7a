import { expect, expectAccessible, test } from './fixtures.js';

const TOTAL = 1_001_000;
/** The server works the distances out on first request, and an index on first sort. */
const PATIENT = { timeout: 30_000 };

test('pages through a million rows: to the very last, sorted and searched', async ({ page, request }) => {
  test.slow();
  const asked = [];
  page.on('request', (sent) => sent.url().includes('/api/distances') && asked.push(sent.url()));
  const grid = page.getByRole('grid');
  const cellsOf = (number) => page.locator(`[aria-rowindex="${number + 1}"]`).getByRole('gridcell');

  await page.goto('/million/');
  await expect(page.locator('script')).toHaveAttribute('src', '/guiraffe/dist/cdn/guiraffe.js');
  await expect(grid).toHaveAttribute('aria-rowcount', `${TOTAL + 1}`, PATIENT);
  await expectAccessible(page);

  const [last] = (await (await request.get(`/api/distances?offset=${TOTAL - 1}`)).json()).rows;
  await grid.evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight));
  await expect(cellsOf(TOTAL)).toHaveText([last.from, last.to, last.km.toLocaleString('en')]);
  await expect(cellsOf(TOTAL).first()).toBeInViewport({ ratio: 0.9 });
  expect(await page.getByRole('row').count()).toBeLessThan(40);
  expect(asked.length).toBeLessThan(5);

  await page.getByRole('columnheader', { name: 'Kilometres' }).click();
  await expect(cellsOf(1).last()).toHaveText(/^\d$/, PATIENT);
  await page.keyboard.press('Control+End');
  // Half the way round the Earth is 20,015 km.
  await expect(cellsOf(TOTAL).last()).toHaveText(/^(19,9|20,0)\d\d$/);
  await expect(cellsOf(TOTAL).last()).toBeFocused();
  await expect(page.getByRole('row', { selected: true })).toHaveAttribute('aria-rowindex', `${TOTAL + 1}`);

  await page.keyboard.press('Control+a');
  await expect(page.getByText('1,001,000 rows are more than the 10,000')).toBeVisible();

  await page.getByLabel('City or country').fill('SAO PAULO');
  await expect(grid).toHaveAttribute('aria-rowcount', '2001', PATIENT);
  await expect(page.locator('[aria-rowindex="2"]')).toContainText('São Paulo, Brazil');
});
