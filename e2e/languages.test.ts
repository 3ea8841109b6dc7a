/** A page pays only for the languages that it shows. */
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, show, test } from './fixtures.js';

/** Returns a function that counts the translations in the scripts fetched so far. Only they spell out a whole key. */
function watchLanguages(page) {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  return async () => (await Promise.all(scripts)).join().split('http.timeout').length - 1;
}

async function expectLoadingOnDemand(page, script) {
  const fetched = watchLanguages(page);
  await show(page, '<g-spinner></g-spinner>', script);
  for (const [lang, name, count] of [
    ['en-GB', 'Loading', 0],
    ['de-AT', 'Wird geladen', 1],
    ['sv', 'Loading', 1],
    ['ko', '불러오는 중', 2],
  ]) {
    await page.evaluate((lang) => (document.documentElement.lang = lang), lang);
    await expect(page.getByRole('progressbar')).toHaveAccessibleName(name);
    expect(await fetched(), lang).toBe(count);
  }
}

test('the script tag fetches a language when the page first needs it, and no other', async ({ page }) => {
  await expectLoadingOnDemand(page);
});

test('a bundler splits the languages off, and the page fetches only those it needs', async ({ page }) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `import 'guiraffe/components/spinner';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'app',
    write: false,
    tsconfigRaw: {},
  });
  for (const { path, text } of outputFiles)
    await page.route(`**/app/${basename(path)}`, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: text }),
    );
  await expectLoadingOnDemand(page, `import '/app/stdin.js';`);
});
