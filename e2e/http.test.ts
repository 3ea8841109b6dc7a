/** What only a real browser and a real server show together: redirects, the cache, uploads and the order of loading. */
import { readFile } from 'node:fs/promises';
import { expect, test as base } from '@playwright/test';
import { json, redirect, serve, webPage } from '../testing/server.js';
import { bundle } from './fixtures.js';

const text = (type, body) => (response) => response.setHeader('Content-Type', type).end(body);

async function library(response, { url }) {
  const file = /^\/cdn\/[\w.-]+\.js$/.test(url) && (await readFile(new URL(`../dist${url}`, import.meta.url)));
  (file ? text('text/javascript', file) : json({ ok: true }))(response);
}

const test = base.extend({
  async site({ page }, use) {
    const [server, other] = [await serve({}, library), await serve({}, webPage)];
    const open = (markup, script = '/cdn/guiraffe.js') => {
      const head = `<!doctype html><html lang="en"><title>Screen</title><script type="module" src="${script}"></script>`;
      server.routes['/'] = text('text/html', head + markup);
      return page.goto(server.origin);
    };
    const run = (payload) =>
      page.locator('g-action').evaluate(async (action, payload) => {
        const { status, error } = await action.execute(payload);
        return error?.message ?? status;
      }, payload);
    await use({ ...server, other, open, run });
    server.close();
    other.close();
  },
});

const action = (request, more = '') => `<g-action name="send" request="${request}" ${more}></g-action>`;
const API = '<g-api base="/api/" authorization="Bearer secret"></g-api>';
const withToken = (...servers) =>
  servers.flatMap(({ seen }) =>
    seen.filter(({ headers }) => headers.authorization).map(({ method, url }) => `${method} ${url}`),
  );

test('a POST that a 301 turns into a GET fails with the right address, and a 307 works', async ({ site }) => {
  site.routes['GET /api/people/'] = json({ count: 1, results: [{ id: 1, name: 'Old' }] });
  site.routes['POST /api/people/'] = json({ id: 2, name: 'New' });
  await site.open(action('POST /api/people'));
  site.routes['/api/people'] = redirect(307, '/api/people/');
  expect(await site.run({ name: 'New' })).toBe('done');
  site.routes['/api/people'] = redirect(301, '/api/people/');
  expect(await site.run({ name: 'New' })).toContain(`The right address is ${site.origin}/api/people/`);
});

test('a redirect to a sign-in on another origin is named, for a write and for a read', async ({ page, site }) => {
  site.routes['/api/a'] = redirect(302, `${site.other.origin}/login`);
  await site.open(`${action('POST /api/a')}<g-table label="Rows" src="/api/a"></g-table>`);
  expect(await site.run({})).toContain('redirected to another site');
  await expect(page.locator('g-table').getByRole('alert')).toContainText('redirected to another site');
});

test('a token follows a redirect within its base, and no other', async ({ page, site }) => {
  const needsToken = (response, { headers }) => (headers.authorization ? json('inside') : json({}, 401))(response);
  Object.assign(site.routes, {
    '/api/a': redirect(301, '/api/a/'),
    '/api/a/': needsToken,
    '/api/b': redirect(302, '/files/b'),
    '/files/b': json('outside'),
    '/api/c': redirect(307, `${site.other.origin}/c`),
  });
  const data = ['a', 'b'].map(
    (id) => `<g-data id="${id}" src="/api/${id}"></g-data><g-text bind="${id}.value"></g-text>`,
  );
  await site.open(data.join('') + action('POST /api/c') + API);
  await expect(page.locator('g-text')).toHaveText(['inside', 'outside']);
  expect(await site.run({})).toContain('another site');
  expect(withToken(site, site.other).sort()).toEqual(['GET /api/a', 'GET /api/a/', 'GET /api/b', 'POST /api/c']);
});

test('no request starts before a g-api that is defined late', async ({ page, site }) => {
  const script = `import 'guiraffe/components/data'; window.defineApi = () => import('guiraffe/components/api');`;
  site.routes['/late.js'] = text('text/javascript', await bundle(script));
  await site.open(`<g-data src="/api/a"></g-data>${API}`, '/late.js');
  await expect.poll(() => page.locator('g-data').evaluate(({ state }) => state?.loading)).toBe(true);
  await page.evaluate(() => window.defineApi());
  await expect.poll(() => withToken(site)).toEqual(['GET /api/a']);
  expect(site.seen.filter(({ url }) => url === '/api/a')).toHaveLength(1);
});

for (const paging of ['none', 'server']) {
  test(`a reload asks the server though the browser could guess, with paging="${paging}"`, async ({ page, site }) => {
    const rows = (name, modified) => json({ rows: [{ name }], total: 1 }, 200, { 'Last-Modified': modified });
    site.routes['/api/rows'] = rows('Old', 'Mon, 01 Jan 2018 00:00:00 GMT');
    await site.open(`<g-table label="Rows" src="/api/rows" paging="${paging}"></g-table>`);
    await expect(page.getByRole('gridcell')).toHaveText('Old');
    site.routes['/api/rows'] = rows('New', 'Tue, 02 Jan 2018 00:00:00 GMT');
    await page.locator('g-table').evaluate((table) => table.reload());
    await expect(page.getByRole('gridcell')).toHaveText('New');
  });
}

test.describe('an upload that takes longer than the time-out', () => {
  /** Sends 1.5 MB over a line that needs three seconds for it. */
  async function upload(page) {
    const line = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 500_000 };
    await (await page.context().newCDPSession(page)).send('Network.emulateNetworkConditions', line);
    return page.locator('g-action').evaluate(async (element) => {
      const shares = new Set();
      const timer = setInterval(() => shares.add(element.state.progress), 20);
      const { status, value, error } = await element.execute({ file: new File([new Uint8Array(1_500_000)], 'a.bin') });
      clearInterval(timer);
      return {
        outcome: error?.message ?? status,
        value,
        shares: [...shares].filter((share) => share > 0 && share < 1),
      };
    });
  }
  const SEND = action('POST /api/files', 'timeout="1500"');

  test('shows its progress, and arrives', async ({ page, site }) => {
    site.routes['/api/files'] = (response, { body }) => json({ size: body.length }, 201)(response);
    await site.open(SEND);
    const { outcome, value, shares } = await upload(page);
    expect(outcome).toBe('done');
    expect(value.size).toBeGreaterThan(1_500_000);
    expect(shares.length).toBeGreaterThan(2);
  });

  test('times out when the server then stays silent', async ({ page, site }) => {
    site.routes['/api/files'] = () => {};
    await site.open(SEND);
    expect((await upload(page)).outcome).toContain('did not answer in time');
  });

  test('arrives with a token too, which no redirect takes along', async ({ page, site }) => {
    await site.open(SEND + API);
    expect((await upload(page)).outcome).toBe('done');
    site.routes['POST /api/files'] = redirect(307, '/outside');
    expect((await upload(page)).outcome).toContain('could not be followed safely');
    expect(withToken(site)).toEqual(['POST /api/files', 'POST /api/files']);
  });
});
