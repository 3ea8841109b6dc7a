import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHOP_API, shopApi, shopPage } from '../shop/on-json-server.mjs';
import { cityRoutes } from './cities.mjs';
import { openDatabase } from './database.mjs';
import { distanceRoutes } from './distances.mjs';
import { Problem } from './problem.mjs';

const MAX_BODY_BYTES = 100_000;
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const ALWAYS = { 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff', 'Cache-Control': 'no-store' };
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
};
const FOLDERS = {
  '/guiraffe/dist/': fileURLToPath(new URL('../../dist/', import.meta.url)),
  '/': fileURLToPath(new URL('../', import.meta.url)),
};

async function readBody(request) {
  // Another site cannot send this type without asking first, and is not answered when it asks.
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Problem(415, 'Send JSON.');
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  if (size > MAX_BODY_BYTES) throw new Problem(413, 'The request is too large.');
  try {
    return Object(JSON.parse(Buffer.concat(chunks)));
  } catch {
    throw new Problem(400, 'The request is not valid JSON.');
  }
}

async function serveFile(pathname) {
  const [prefix, folder] = Object.entries(FOLDERS).find(([prefix]) => pathname.startsWith(prefix));
  const file = path.join(folder, pathname.slice(prefix.length), pathname.endsWith('/') ? 'index.html' : '');
  const type = TYPES[path.extname(file)];
  const body = type && file.startsWith(folder) && (await readFile(file).catch(() => undefined));
  if (!body) throw new Problem(404, 'There is nothing at this address.');
  return { status: 200, headers: { 'Content-Type': type }, body };
}

/** A name that merely resolves to this machine belongs to another site. */
const isLocal = ({ headers }) => /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host);

/** json-server takes a form's post from anywhere, so it gets only the requests of our own pages. */
const isOwn = ({ headers }) => !headers.origin || headers.origin === `http://${headers.host}`;

async function answer(request, routes) {
  if (!isLocal(request)) throw new Problem(403, 'Use 127.0.0.1 or localhost.');
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');

  for (const [pattern, handle] of routes) {
    const match = pattern.exec(`${request.method} ${pathname}`);
    if (!match) continue;
    const value = handle({
      query,
      params: match.groups,
      body: request.method === 'POST' ? await readBody(request) : undefined,
    });
    return value
      ? { status: 200, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(value) }
      : { status: 204 };
  }
  if (/^\/shop\/(index\.html)?$/.test(pathname))
    return { status: 200, headers: { 'Content-Type': TYPES['.html'] }, body: await shopPage() };
  return serveFile(pathname);
}

function answerProblem(error) {
  if (!(error instanceof Problem)) console.error(error);
  const problem = error instanceof Problem ? error : new Problem(500, 'The server has failed.');
  return {
    status: problem.status,
    headers: { 'Content-Type': 'application/problem+json' },
    body: JSON.stringify(problem),
  };
}

/** Serves the examples, the built library and the API, on loopback only. Port 0 picks a free one. */
export async function startServer({ databaseFile, port, shopData }) {
  const database = openDatabase(databaseFile);
  const routes = [...cityRoutes(database), ...distanceRoutes(database)];
  const shop = shopApi(shopData);
  const server = createServer(async (request, response) => {
    for (const [name, value] of Object.entries(ALWAYS)) response.setHeader(name, value);
    if (request.url.startsWith(SHOP_API) && isLocal(request) && isOwn(request)) {
      shop(request, response);
      return;
    }
    const { status, headers, body } = await answer(request, routes).catch(answerProblem);
    response.writeHead(status, headers).end(body);
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve)).catch(
    (error) => {
      database.close();
      throw error;
    },
  );
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close().closeAllConnections();
      database.close();
    },
  };
}
