/** A page pays only for the languages that it shows. */
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { BUNDLES } from '../core/locales/index.js';
import { expect, show, test } from './fixtures.js';

/** Returns a function that names the languages whose texts are in the scripts that the page has fetched. */
function watchLanguages(page) {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  return async () => {
    const code = (await Promise.all(scripts)).join();
    const found = [];
    for (const [language, load] of Object.entries(BUNDLES))
      if (code.includes((await load()).default['http.timeout'])) found.push(language);
    return found;
  };
}

async function expectLoadingOnDemand(page, script) {
  const fetched = watchLanguages(page);
  await show(page, '<g-spinner></g-spinner>', script);
  for (const [lang, name, languages] of [
    ['en-GB', 'Loading', []],
    ['de-AT', 'Wird geladen', ['de']],
    ['sv', 'Loading', ['de']],
    ['ko', '불러오는 중', ['de', 'ko']],
  ]) {
    await page.evaluate((lang) => (document.documentElement.lang = lang), lang);
    await expect(page.getByRole('progressbar')).toHaveAccessibleName(name);
    expect(await fetched(), lang).toEqual(languages);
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
    charset: 'utf8',
    outdir: 'app',
    write: false,
    tsconfigRaw: {},
  });
  for (const { path, text } of outputFiles)
    await page.route(`**/app/${basename(path)}`, (route) =>
      route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: text }),
    );
  await expectLoadingOnDemand(page, `import '/app/stdin.js';`);
});
