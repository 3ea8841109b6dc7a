// Runs against storybook-static/: `npm test -- catalog` builds it first.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { createManifest, elementsOf } from '../scripts/manifest.mjs';
import { expect, test } from './fixtures.js';

const SHARDS = 2;
const OVERVIEW = 'foundations-overview--overview';
const built = (path) => fileURLToPath(new URL(`../storybook-static${path}`, import.meta.url));
const entries = (type) =>
  Object.values(JSON.parse(readFileSync(built('/index.json'), 'utf8')).entries).filter((entry) => entry.type === type);
const allTags = () => elementsOf(createManifest()).map(({ tagName }) => tagName);

// Files come from a route, so no server is needed. Without motion, axe never meets a colour half way through a change.
test.use({ baseURL: 'http://localhost', contextOptions: { reducedMotion: 'reduce' } });

/** Opens the preview, and returns the list that its console errors go to. */
async function open(page, id, globals = '') {
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.route('**/*', (route) => {
    const { host, pathname } = new URL(route.request().url());
    if (host !== 'localhost') return route.abort();
    return route.fulfill(existsSync(built(pathname)) ? { path: built(pathname) } : { status: 404 });
  });
  // `manual` keeps Storybook's own axe from running beside ours.
  await page.goto(`/iframe.html?id=${id}&globals=a11y.manual:!true;${globals}`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  return errors;
}

/** Sends an event through Storybook's channel, which is far quicker than a reload, and waits for the render. */
function send(page, event, payload, done = 'storyFinished') {
  return page.evaluate(
    async ([event, payload, done]) => {
      const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
      await new Promise((resolve) => {
        channel.once(done, resolve);
        channel.emit(event, payload);
      });
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    },
    [event, payload, done],
  );
}

const violationsIn = (page, theme) =>
  page.evaluate(async (theme) => {
    document.documentElement.dataset.gTheme = theme;
    // A story is a part of a page, so the rules for a whole page do not apply.
    const off = ['region', 'landmark-one-main', 'page-has-heading-one'].map((id) => [id, { enabled: false }]);
    const options = { preload: false, resultTypes: ['violations'], rules: Object.fromEntries(off) };
    // A theme changes only colours, so the other rules run once.
    if (theme === 'dark') options.runOnly = ['color-contrast', 'link-in-text-block'];
    const { violations } = await window.axe.run({ exclude: '.sb-wrapper, #storybook-docs' }, options);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${theme}: ${id}: ${html}`));
  }, theme);

for (let shard = 0; shard < SHARDS; shard++) {
  const share = (type) => entries(type).filter((_, index) => index % SHARDS === shard);

  test(`stories are accessible and log no error, in light and dark (${shard + 1} of ${SHARDS})`, async ({ page }) => {
    test.slow();
    await page.clock.install();
    const errors = await open(page, entries('story')[shard + 1].id);
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const problems = [];
    for (const { id, tags } of share('story')) {
      await send(page, 'setCurrentStory', { storyId: id, viewMode: 'story' });
      await expect(page.locator('body.sb-show-main #storybook-root > *').first(), id).toBeAttached();
      const found = [...(await violationsIn(page, 'light')), ...(await violationsIn(page, 'dark'))];
      // Some mistakes are reported only after a second, which a quick machine would not reach.
      await page.clock.fastForward(1000);
      found.push(...errors.splice(0).filter((text) => !(tags.includes('missing-file') && text.includes('404'))));
      problems.push(...found.map((text) => `${id}: ${text}`));
    }
    expect(problems).toEqual([]);
  });

  test(`docs pages render (${shard + 1} of ${SHARDS})`, async ({ page }) => {
    test.slow();
    await open(page, 'feedback-spinner--playground');
    for (const { id, title } of share('docs')) {
      await send(page, 'setCurrentStory', { storyId: id, viewMode: 'docs' }, 'docsRendered');
      const heading = title === 'Introduction' ? 'Guiraffe' : title.split('/').at(-1);
      await expect(page.locator('#storybook-docs h1').first()).toHaveText(heading);
    }
  });
}

test('every element has a playground and a place on the overview', async ({ page }) => {
  await open(page, OVERVIEW);
  const missing = await page.evaluate(async (tags) => {
    const stories = Object.values(await window.__STORYBOOK_PREVIEW__.extract());
    return {
      playground: tags.filter((tag) => !stories.some(({ parameters }) => parameters.element === tag)),
      overview: tags.filter((tag) => !document.querySelector(tag)),
    };
  }, allTags());
  expect(missing).toEqual({ playground: [], overview: [] });
});

test('a control changes its element, and the HTML to copy', async ({ page }) => {
  await open(page, 'actions-button--playground');
  await send(page, 'setCurrentStory', { storyId: 'actions-button--docs', viewMode: 'docs' }, 'docsRendered');
  await page.locator('select[id$=playground-size]').selectOption('large');
  await expect(page.locator('.docs-story g-button').first()).toHaveAttribute('size', 'large');
  await page.getByText('Show code').first().click();
  await expect(page.locator('pre.prismjs')).toHaveText(
    '<g-button label="Save" icon="save" variant="primary" size="large"></g-button>',
  );
});

test('a table of short columns fills its width', async ({ page }) => {
  await open(page, OVERVIEW);
  const table = page.locator('#stock');
  await table.evaluate((element) => (element.rows = [{ id: 1, n: 2 }]));
  await expect(table.getByRole('columnheader')).toHaveCount(2);
  const [whole, last] = await Promise.all([table.boundingBox(), table.getByRole('columnheader').last().boundingBox()]);
  expect(whole.x + whole.width - (last.x + last.width)).toBeLessThan(20);
});

test('themes nest after a bundler has processed theme.css', async ({ page }) => {
  await open(page, 'layout-panel--playground');
  const panel = page.locator('g-panel');
  const light = await panel.evaluate((element) => getComputedStyle(element).color);
  await panel.evaluate((element) => (element.parentElement.dataset.gTheme = 'dark'));
  await expect(panel).not.toHaveCSS('color', light);
});

test('the toolbar sets theme, density, language and with it direction', async ({ page }) => {
  await open(page, 'actions-button--playground', 'theme:dark;density:compact;locale:he');
  const button = page.getByRole('button', { name: 'Save' });
  await expect(button).toHaveCSS('color-scheme', 'dark');
  await expect(button).toHaveCSS('height', '28px');
  await expect(button).toHaveCSS('direction', 'rtl');
  await expect(page.locator('html')).toHaveAttribute('lang', 'he');
});

for (const direction of ['ltr', 'rtl']) {
  test(`the overview does not overflow sideways at 320 px, ${direction}`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await open(page, OVERVIEW, `direction:${direction}`);
    await expect(page.getByRole('gridcell', { name: 'Washer' })).toBeVisible();
    const overflow = await page.evaluate(() => {
      // A panel scrolls what does not fit, which would hide it from the page's own width.
      const panels = [...document.querySelectorAll('g-panel')].flatMap((panel) => [
        panel,
        ...panel.shadowRoot.querySelectorAll('[part]'),
      ]);
      return [document.documentElement, ...panels]
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
        .map((box) => (box.getRootNode().host ?? box).label ?? 'page');
    });
    expect(overflow).toEqual([]);
  });
}
