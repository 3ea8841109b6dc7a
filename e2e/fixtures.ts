import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';
import { openDatabase } from '../examples/server/database.mjs';
import { startServer } from '../examples/server/server.mjs';

/** Each test has a server and a database file of its own, and fails on an error in the page. */
export const test = base.extend({
  filledDatabase: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
    async ({}, use, { project, workerIndex }) => {
      const file = `${project.outputDir}/cities-${workerIndex}.sqlite`;
      mkdirSync(project.outputDir, { recursive: true });
      openDatabase(file).close();
      await use(file);
    },
    { scope: 'worker' },
  ],
  async baseURL({ filledDatabase }, use, { outputDir }) {
    mkdirSync(outputDir, { recursive: true });
    copyFileSync(filledDatabase, `${outputDir}/cities.sqlite`);
    const server = await startServer({ databaseFile: `${outputDir}/cities.sqlite`, port: 0 });
    await use(server.url);
    server.close();
  },
  async page({ page }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // The browser's own note on an error status, which the tests provoke.
      if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
        errors.push(message.text());
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function expectAccessible(page) {
  // Axe would judge the colours of a dialog or a toast that is still fading in.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(axe);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ['violations'] }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export { expect };

/** One script out of module source that imports the built package. */
export async function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  });
  return outputFiles[0].text;
}

/** Opens a page of markup under the strict policy, with the library's script tag or else with `script`. */
export async function show(page, markup, script) {
  const src = script ? '/screen.js' : '/guiraffe/dist/cdn/guiraffe.js';
  const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
  const body = `<!doctype html><html lang="en"><title>Screen</title><script type="module" src="${src}"></script>${markup}`;
  await page.route('**/screen.js', (route) => route.fulfill({ contentType: 'text/javascript', body: script }));
  await page.route('**/screen', (route) => route.fulfill({ contentType: 'text/html; charset=utf-8', headers, body }));
  await page.goto('/screen');
}
