import { createServer } from 'node:http';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';
import { scenarios } from '../page/scenarios.js';
import { bundle } from './bundle.mjs';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

async function serve(files) {
  const server = createServer(({ url }, response) => {
    if (!files.has(url)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': `${TYPES[path.extname(url)]}; charset=utf-8`,
      // Cross-origin isolation gives performance.now() its fine resolution.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

const pageOf = (hasSheet, css = '') => `<!doctype html><html lang="en"><title>race</title>
  ${hasSheet ? '<link rel="stylesheet" href="main.css">' : ''}
  <style>body { margin: 0; font: 14px sans-serif }
  #host { position: relative; width: 1200px; height: 800px } ${css}</style>
  <div id="host"></div><script type="module" src="main.js"></script>`;

/** A browser, and the only server that it can reach. */
export async function startStage({ library, profile }) {
  const browser = await chromium.launch({
    executablePath: await findChromium({ whole: true }),
    args: [...CHROMIUM_ARGS, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const files = new Map();
  const server = await serve(files);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    browser,
    origin,
    blocked: new Set(),
    /** Bundles one contender for one scenario, and returns the page's URL. */
    async publish(scenario, count, contender) {
      const { part } = scenarios[scenario];
      const { entry, css } = contender[part];
      const main = `
        import * as lib from 'race:entry';
        import adapter from './${contender.name}.js';
        import { scenarios } from '../page/scenarios.js';
        window.steps = scenarios['${scenario}'].setup(adapter.${part}, document.getElementById('host'), lib, ${count});`;
      const { outputFiles } = await bundle({ entry, main, library, minify: !profile });
      const base = `/${scenario}/${contender.name}/`;
      for (const file of outputFiles) files.set(base + path.basename(file.path), file.contents);
      files.set(`${base}index.html`, pageOf(files.has(`${base}main.css`), css));
      return `${origin}${base}index.html`;
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
