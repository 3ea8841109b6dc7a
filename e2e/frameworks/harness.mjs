// Bundles an application with its framework's own compiler, serves it, and opens it in Chromium.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect as baseExpect } from '@playwright/test';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';
import { ROOT } from '../../scripts/shell.mjs';

export const expect = baseExpect.configure({ timeout: 10_000 });

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('g-') };

const compilers = {
  name: 'compilers',
  setup({ onLoad, onResolve, resolve }) {
    // From the root, the package finds itself through its own `exports`.
    onResolve({ filter: /^guiraffe/ }, ({ path, kind, resolveDir }) =>
      resolveDir === ROOT ? undefined : resolve(path, { kind, resolveDir: ROOT }),
    );
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code,
    }));
    onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: compilerOptions });
      const options = { id: path, inlineTemplate: true, templateOptions: { compilerOptions } };
      return { contents: compileScript(descriptor, options).content, loader: 'ts' };
    });
  },
};

/** The frameworks are in development mode, in which they warn. */
async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('apps', import.meta.url)) },
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    jsx: 'automatic',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [compilers],
  });
  return outputFiles[0].text;
}

const HEAD = '<!doctype html><html lang="en"><title>People</title><script type="module" src="/main.js"></script>';

async function serve(script, routes) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const send = (type, body) => response.setHeader('Content-Type', `${type}; charset=utf-8`).end(body);
    if (pathname === '/main.js') return send('text/javascript', script);
    const fields = new URLSearchParams(await text(request).catch(() => ''));
    const answer = routes[pathname]?.(Object.fromEntries(fields)) ?? '';
    if (typeof answer !== 'string') return send('application/json', JSON.stringify(answer));
    send('text/html', pathname === '/' ? HEAD + answer : answer);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

let browser;
before(async () => (browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS })));
after(() => browser.close());

/** Opens the page whose script is `main` and whose body the route `/` gives, uses it, and expects a quiet console. */
export async function useApp({ main, routes = { '/': () => '<app-people></app-people>' } }, use) {
  const server = await serve(await bundle(main), routes);
  const page = await browser.newPage({ locale: 'en-US' });
  const complaints = [];
  page.setDefaultTimeout(15_000);
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await use(page);
  } finally {
    await page.close();
    server.close().closeAllConnections();
    // Also after a failure, which a complaint explains best.
    expect(complaints).toEqual([]);
  }
}
