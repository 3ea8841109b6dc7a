// Chromium for the element tests, through Playwright. A page serves one file after another, because a new one needs a
// new process, which has to compile the test framework and axe again.
import { chromium } from 'playwright';
import { CHROMIUM_ARGS, findChromium } from '../browsers.mjs';
import { VIEWPORT } from './webdriver.mjs';

/** Takes away what a test file may have left, other than what goes with its document. */
async function tidy(page) {
  await page.evaluate(() => {
    localStorage.clear();
    sessionStorage.clear();
  });
  // Whatever was emulated through this session ends with it.
  await page.devtools?.detach();
  page.devtools = undefined;
  await page.context().clearCookies();
  await page.emulateMedia({ media: null, colorScheme: 'light', forcedColors: 'none', reducedMotion: 'no-preference' });
  await page.setViewportSize(VIEWPORT);
}

export function chromiumLauncher() {
  const idle = [];
  const pages = new Map();
  const browsers = [];
  let finding;

  /** Each page has a browser of its own, since the pages of one browser share the clipboard. */
  async function newPage() {
    finding ??= findChromium();
    const browser = await chromium.launch({ executablePath: await finding, args: CHROMIUM_ARGS });
    browsers.push(browser);
    const context = await browser.newContext({ viewport: VIEWPORT, locale: 'en-US' });
    return context.newPage();
  }

  return {
    name: 'Chromium',
    // So that the runner's commands go through `getPage`.
    type: 'playwright',
    concurrency: 2,
    getPage: (id) => pages.get(id),
    isActive: (id) => pages.has(id),
    getBrowserUrl: (id) => pages.get(id).url(),
    async startSession(id, url) {
      const page = idle.pop() ?? (await newPage());
      pages.set(id, page);
      await page.goto(url);
    },
    async stopSession(id) {
      const page = pages.get(id);
      await tidy(page);
      pages.delete(id);
      idle.push(page);
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('To debug, run with --manual and open the address.')),
    stop: () => Promise.all(browsers.map((browser) => browser.close())),
  };
}
