/** A real HTTP server on loopback, for tests in Node. */
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Answers with JSON. */
export const json =
  (value, status = 200, headers = {}) =>
  (response) =>
    response.writeHead(status, { 'Content-Type': 'application/json', ...headers }).end(JSON.stringify(value));

export const redirect = (status, location) => (response) => response.writeHead(status, { Location: location }).end();

export const webPage = (response) => response.setHeader('Content-Type', 'text/html').end('<form>Sign in</form>');

/**
 * Serves `routes`, which may be changed later. A key is a path, or a method and a path. A handler gets the response and
 * the request as `seen` lists it: `{ method, url, headers, body }`.
 */
export async function serve(routes = {}, otherwise = json({ detail: 'Not found.' }, 404)) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const path = url.split('?')[0];
    const handle = routes[`${method} ${path}`] ?? routes[path] ?? otherwise;
    const body = await text(request);
    seen.push({ method, url, headers, body });
    handle(response, seen.at(-1));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, routes, seen, close: () => server.close().closeAllConnections() };
}
