import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { sendRequest } from './request.js';

describe('sendRequest', () => {
  const seen = [];
  const routes = {
    '/ok': (response) => response.setHeader('Content-Type', 'application/json').end('{"id":1}'),
    '/empty': (response) => response.writeHead(204).end(),
    '/invalid': (response) => response.writeHead(422).end('{"title":"Check the fields","errors":{"a":["No"]}}'),
    '/broken': (response) => response.writeHead(500).end('<h1>Oops</h1>'),
    '/private': (response) => response.writeHead(303, { Location: '/sign-in' }).end(),
    '/sign-in': (response) => response.setHeader('Content-Type', 'text/html').end('<form></form>'),
    '/cut': (response) => response.destroy(),
    '/slow': () => {},
  };
  const server = createServer(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    routes[request.url.split('?')[0]](response);
  });
  let origin;
  before(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  after(() => server.close().closeAllConnections());

  const send = (url, options) =>
    sendRequest({ method: 'POST', url, base: origin, origin, signal: new AbortController().signal, ...options }).then(
      ({ value }) => value,
    );
  const failureOf = (promise) =>
    promise.then(
      () => expect.fail('It succeeded'),
      (error) => error,
    );

  it('sends JSON, and gives the parsed answer', async () => {
    expect(await send('/ok', { payload: { a: [1], big: 2n ** 64n } })).to.deep.equal({ id: 1 });
    expect(seen.at(-1).body).to.equal('{"a":[1],"big":"18446744073709551616"}');
    expect(await send('/empty')).to.equal(undefined);
  });

  it('sends a form where that is asked for', async () => {
    const payload = { name: 'a&b=c d', tags: [1, 2], note: null };
    await send('/ok', { payload, enctype: 'application/x-www-form-urlencoded' });
    expect(seen.at(-1).headers['content-type']).to.equal('application/x-www-form-urlencoded');
    expect(seen.at(-1).body).to.equal('name=a%26b%3Dc+d&tags=1&tags=2&note=');
    await send('/ok', { payload, enctype: 'multipart/form-data' });
    expect(seen.at(-1).headers['content-type']).to.match(/^multipart\/form-data; boundary=/);
  });

  it('sends multipart when the payload holds files', async () => {
    await send('/ok', { payload: { address: { city: 'Oslo' }, files: [new File(['hi'], 'a.txt')] } });
    const { headers, body } = seen.at(-1);
    const data = await new Response(body, { headers }).formData();
    expect([data.get('address.city'), data.get('files').name]).to.deep.equal(['Oslo', 'a.txt']);
  });

  it('puts the payload of a GET in the query', async () => {
    await send('/ok?a=1', { method: 'GET', payload: { q: 'x&y', tags: ['p', 'q'] } });
    expect(seen.at(-1).url).to.equal('/ok?a=1&q=x%26y&tags=p&tags=q');
  });

  it('reaches another origin only if it is allowed, and never with the token', async () => {
    const elsewhere = { origin: origin.replace('127.0.0.1', 'localhost'), csrfToken: 'secret' };
    const count = seen.length;
    expect((await failureOf(send('/ok', elsewhere))).message).to.include(`allow-origin="${origin}"`);
    expect(seen).to.have.length(count);
    await send('/ok', { ...elsewhere, allowedOrigins: [origin] });
    expect(seen.at(-1).headers).to.not.have.property('x-csrf-token');
    await send('/ok', { csrfToken: 'secret' });
    expect(seen.at(-1).headers['x-csrf-token']).to.equal('secret');
  });

  it('keeps the status and body of an error', async () => {
    const error = await failureOf(send('/invalid'));
    expect([error.status, error.body.errors]).to.deep.equal([422, { a: ['No'] }]);
  });

  for (const [url, cause] of [
    ['/broken', 'The server answered 500 Internal Server Error.'],
    ['/private', 'sign in again'],
    ['/cut', 'could not be reached'],
    ['/slow', 'did not answer in time'],
  ]) {
    it(`names the cause for ${url}, and does not retry`, async () => {
      expect((await failureOf(send(url, { timeout: url === '/slow' ? 200 : 0 }))).message).to.include(cause);
      expect(seen.filter((request) => request.url === url).length).to.be.at.most(1);
    });
  }
});
