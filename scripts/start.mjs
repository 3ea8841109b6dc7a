// Installs what is missing, builds the library, and serves the examples. PORT picks the port.
// With the argument `django`, it serves the shop on Django instead.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { seed } from '../examples/shop/seed.mjs';
import { ensureInstalled, node, ROOT } from './shell.mjs';

const DEFAULT_PORT = 4173;
const shopData = seed(Date.now());

function openInBrowser(url) {
  const [command, ...args] = { darwin: ['open'], win32: ['cmd', '/c', 'start', ''] }[process.platform] ?? ['xdg-open'];
  // Where there is no desktop, the printed address has to do.
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

ensureInstalled();
node('scripts/build.mjs', '--page');

async function startExamples() {
  const { startServer } = await import('../examples/server/server.mjs');
  const start = (port) =>
    startServer({ databaseFile: path.join(ROOT, 'examples/server/cities.sqlite'), port, shopData });
  return start(Number(process.env.PORT ?? DEFAULT_PORT)).catch((error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return start(0);
  });
}

async function startShopOnDjango() {
  const { startDjango } = await import('../examples/shop/on-django.mjs');
  const server = await startDjango({ port: process.env.PORT, data: shopData }).catch(({ message }) => {
    console.error(message);
    process.exit(1);
  });
  console.log('Sign in as "shop", with the password "shop".');
  return server;
}

const server = await (process.argv[2] === 'django' ? startShopOnDjango() : startExamples());
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, server.close);

console.log(`Guiraffe is running at ${server.url}`);
if (process.stdout.isTTY) openInBrowser(server.url);
