// Installs the package in empty projects, as a user would, and runs a screen from each.
import { writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { chromium } from 'playwright';
import { build } from 'vite';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/browsers.mjs';
import { ROOT } from '../../scripts/shell.mjs';
import { npmIn, scratchFolder, tarball } from './tarball.mjs';

const SCREEN = `
  <g-action name="edit" label="Edit" icon="user-pen" command="load" commandfor="form" payload="people.selected"
    enabled-when="people.selected" disabled-reason="Select someone"></g-action>
  <g-button action="edit"></g-button>
  <g-table id="people" label="People" src="/people.csv"></g-table>
  <g-form id="form"><g-number-field name="salary" label="Salary"></g-number-field></g-form>`;
const IMPORTS = ['action', 'button', 'table', 'form', 'number-field']
  .map((name) => `import 'guiraffe/components/${name}';`)
  .join('');
const CDN = '<script type="module" src="/node_modules/guiraffe/dist/cdn/guiraffe.js"></script>';
const pageOf = (head) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Screen</title>${head}${SCREEN}`;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.csv': 'text/csv' };

let browser;
before(async () => (browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS })));
after(() => browser.close());

/** Opens a page of a project, uses the screen, and expects a quiet console. */
async function useScreen(project, address, more = () => {}) {
  const server = createServer(async ({ url }, response) => {
    const body = await readFile(path.join(project, new URL(url, 'http://localhost').pathname)).catch(() => '');
    response.setHeader('Content-Type', TYPES[path.extname(url)] ?? 'text/plain').end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}${address}`);
    await page.getByRole('button', { name: 'Edit' }).hover();
    await expect(page.getByRole('tooltip')).toHaveText('Select someone');
    await page.getByRole('gridcell', { name: 'First' }).click();
    await page.getByRole('button', { name: 'Edit' }).click();
    await expect(page.getByLabel('Salary')).toHaveValue('1,234.5');
    await expect(page.locator('g-button path').first()).toHaveAttribute('d', /^M/);
    await more(page);
    expect(complaints).toEqual([]);
  } finally {
    await page.close();
    server.close().closeAllConnections();
  }
}

for (const [origin, specifier] of [
  ['the tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT)}`],
]) {
  describe(`installed from ${origin}`, () => {
    const project = scratchFolder();
    const write = (name, text) => writeFileSync(path.join(project, name), text);

    before(async () => {
      write('package.json', '{ "private": true, "type": "module" }');
      npmIn(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier());
      write('people.csv', 'name;salary\nFirst;1.234,5\n');
      write('bare.html', pageOf(CDN));
      write(
        'main.js',
        `${IMPORTS}import 'guiraffe/theme.css';
        import { actions, signal } from 'guiraffe/actions';
        const count = signal(0);
        actions.add({ name: 'count', label: () => 'Count ' + count.value, run: () => count.value++ });`,
      );
      write('index.html', pageOf('<script type="module" src="/main.js"></script>'));
      await build({ root: project, base: '/dist/', configFile: false, logLevel: 'error' });
    });

    it('has a command line', () => {
      expect(npmIn(project, 'exec', '--no', '--', 'guiraffe', '--help')).toContain('guiraffe scaffold');
    });

    it('runs through Vite', () => useScreen(project, '/dist/index.html'));

    it('runs from a bare script tag, which exports what the root does', () =>
      useScreen(project, '/bare.html', async (page) => {
        const names = await page.evaluate(async () => Object.keys(await import(document.scripts[0].src)));
        expect(names).toEqual(Object.keys(await import('guiraffe')));
      }));

    it('runs with two copies on one page, which share their actions and signals', async () => {
      const built = await readFile(path.join(project, 'dist/index.html'), 'utf8');
      write('two.html', `${built.replace('<script', `${CDN}<script`)}<g-button action="count"></g-button>`);
      await useScreen(project, '/two.html', async (page) => {
        await page.getByRole('button', { name: 'Count 0' }).click();
        await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible();
      });
    });
  });
}
