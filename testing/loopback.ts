/** A server on loopback for the tests of one file, in bare Node. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';

/** `serve` takes a function from an address to a `Response`. `requests` collects the addresses and headers since. */
export async function loopback() {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, site.origin);
    site.requests.push({ url, headers: request.headers });
    const answer = await site.answer(url);
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  after(() => server.close().closeAllConnections());
  const site = {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    serve(answer) {
      site.answer = answer;
      site.requests.length = 0;
    },
  };
  return site;
}
