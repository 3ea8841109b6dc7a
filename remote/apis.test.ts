import { afterEach, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { deferred } from '../testing/async.js';
import { json, redirect, serve, webPage } from '../testing/server.js';
import { isUnder } from './apis.js';
import { readDocument } from './download.js';
import { defineApi } from './index.js';
import { sendRequest } from './request.js';

let server, other, releases;
beforeEach(async () => {
  [server, other] = [await serve({}, json({ ok: true })), await serve({}, json({ elsewhere: true }))];
  releases = [];
});
afterEach(() => [server.close, other.close, ...releases].forEach((end) => end()));

const api = (path, options) => releases.push(defineApi({ base: server.origin + path, ...options }));
const read = async (path) => (await readDocument(server.origin + path)).value;
const post = (url) =>
  sendRequest({
    method: 'POST',
    url,
    payload: { a: 1 },
    base: server.origin,
    origin: server.origin,
    signal: new AbortController().signal,
  });
const failureOf = (promise) =>
  promise.then(
    () => expect.fail('It succeeded'),
    (error) => error,
  );
const TOKEN = { headers: { Authorization: 'Bearer secret', 'X-Key': 'secret' } };
const withToken = ({ seen }) =>
  seen.filter(({ headers }) => JSON.stringify(headers).includes('secret')).map(({ method, url }) => `${method} ${url}`);

describe('an API', () => {
  it('governs the addresses under its base, and the longest base wins', async () => {
    api('/api/v2', { headers: { 'X-Api': 'inner' } });
    api('/api/', { headers: async () => ({ 'X-Api': 'outer', 'X-Empty': undefined }) });
    for (const path of ['/api', '/api/v2/a', '/api/v22', '/api-docs', '/']) await read(path);
    expect(server.seen.map(({ headers }) => headers['x-api'])).to.deep.equal([
      'outer',
      'inner',
      'outer',
      undefined,
      undefined,
    ]);
    expect(server.seen[0].headers).to.not.have.property('x-empty');
  });

  it('ends with its release', async () => {
    api('/api/', TOKEN);
    releases[0]();
    await read('/api/a');
    expect(withToken(server)).to.deep.equal([]);
  });

  it('lets a request go to its origin, and sends through its own fetch', async () => {
    const asked = [];
    releases.push(defineApi({ base: other.origin, fetch: (url, init) => (asked.push(url), fetch(url, init)) }));
    expect((await post(`${other.origin}/a`)).value).to.deep.equal({ elsewhere: true });
    expect(asked).to.deep.equal([`${other.origin}/a`]);
  });

  it('refuses a wrong base or dialect', () => {
    expect(() => defineApi({ base: 'ftp://example.org/' })).to.throw('"base" must be an address');
    expect(() => api('/', { dialect: 'djngo' })).to.throw('Did you mean "django"?');
    expect(() => api('/', { dialect: {} })).to.throw('needs a method "list"');
  });
});

describe('a token stays under its base', () => {
  beforeEach(() => api('/api/', TOKEN));

  it('whatever way up the address takes', async () => {
    const paths = [
      '/api/../admin',
      '/api/%2e%2e/admin',
      '/api/..%2Fadmin',
      '/api/x%2F%2E%2E%2F..',
      '/api/..;/admin',
      '/api\\..\\admin',
      '/apix',
    ];
    for (const path of paths) await read(path);
    await read('/api/a..b/...');
    expect(withToken(server)).to.deep.equal(['GET /api/a..b/...']);
  });

  it('for any address that a server could resolve to a place outside', () => {
    const base = new URL('https://example.org/api/');
    const steps = fc.array(fc.constantFrom('/', '\\', '..', '.', '%2e', '%2F', '%5c', 'api', 'x'), { maxLength: 10 });
    const staysInside = (parts) => {
      const url = new URL(`https://example.org/api/${parts.join('')}`);
      const resolved = new URL(url.origin + decodeURIComponent(url.pathname)).pathname;
      return !isUnder(base, url) || /^\/api(\/|$)/.test(resolved);
    };
    fc.assert(fc.property(steps, staysInside), { seed: 12, numRuns: 3000 });
  });

  it('when a read is redirected, which is then followed without it', async () => {
    server.routes['/api/near'] = redirect(302, '/files/a');
    server.routes['/api/far'] = redirect(307, `${other.origin}/a`);
    expect([await read('/api/near'), await read('/api/far')]).to.deep.equal([{ ok: true }, { elsewhere: true }]);
    expect([...withToken(server), ...withToken(other)]).to.deep.equal(['GET /api/near', 'GET /api/far']);
  });

  it('when a redirect leaves the base and comes back', async () => {
    server.routes['/api/a'] = redirect(302, '/outside');
    server.routes['/outside'] = redirect(302, '/api/b');
    await read('/api/a');
    expect(withToken(server)).to.deep.equal(['GET /api/a', 'GET /api/b']);
  });

  it('when a write is redirected, which is never sent again', async () => {
    server.routes['/api/a'] = redirect(307, `${other.origin}/a`);
    server.routes['POST /api/b'] = redirect(307, '/outside');
    expect((await failureOf(post('/api/a'))).message).to.include(`The right address is ${other.origin}/a`);
    expect((await failureOf(post('/api/b'))).message).to.include('could not be followed safely');
    expect([...server.seen, ...other.seen].filter(({ method }) => method === 'POST')).to.have.length(2);
    expect([...withToken(server), ...withToken(other)]).to.deep.equal(['POST /api/a', 'POST /api/b']);
  });
});

describe('signing in', () => {
  const needsToken =
    (refuse) =>
    (response, { headers }) =>
      (headers.authorization ? json('in') : refuse)(response);

  for (const [name, refuse, dialect] of [
    ['a 401', json({}, 401)],
    ['a redirect to a page', redirect(302, '/login')],
    ['the 403 of Django', json({ detail: 'Authentication credentials were not provided.' }, 403), 'django'],
  ]) {
    it(`happens once for all reads that meet ${name}, and they start again`, async () => {
      const [asked, signedIn] = [deferred(), deferred()];
      let [signIns, token] = [0];
      Object.assign(server.routes, { '/api/a': needsToken(refuse), '/login': webPage });
      api('/api/', {
        dialect,
        headers: () => ({ Authorization: token }),
        signIn: () => (signIns++, asked.resolve(), signedIn),
      });
      const reads = Promise.all([read('/api/a'), read('/api/a'), read('/api/a')]);
      await asked;
      token = 'Bearer new';
      signedIn.resolve();
      expect([await reads, signIns]).to.deep.equal([['in', 'in', 'in'], 1]);
    });
  }

  it('is not tried again for a read that still fails, nor for a missing permission', async () => {
    let signIns = 0;
    server.routes['/api/a'] = json({ detail: 'Expired.' }, 401);
    server.routes['/api/b'] = json({ detail: 'Not for you.' }, 403);
    api('/api/', { dialect: 'django', signIn: () => signIns++ });
    expect((await failureOf(read('/api/a'))).message).to.equal('Expired. (401 Unauthorized)');
    expect((await failureOf(read('/api/b'))).status).to.equal(403);
    expect([signIns, server.seen.length]).to.deep.equal([1, 3]);
  });

  it('starts for a write too, which fails and is not repeated', async () => {
    let signIns = 0;
    server.routes['/api/a'] = json({}, 401);
    api('/api/', { signIn: () => signIns++ });
    expect((await failureOf(post('/api/a'))).status).to.equal(401);
    expect([signIns, server.seen.length]).to.deep.equal([1, 1]);
  });
});

describe('a document', () => {
  const raw = (text, headers) => (response) =>
    response.writeHead(200, { 'Content-Type': 'application/json', ...headers }).end(text);

  it('keeps long ids, and changes nothing else', async () => {
    server.routes['/a'] = raw(
      '\uFEFF{"id":9007199254740993,"n":[-9007199254740993,9007199254740991,1.5e300,0.12345678901234567],"t":"\\":9007199254740993"}',
    );
    expect(await read('/a')).to.deep.equal({
      id: '9007199254740993',
      n: ['-9007199254740993', 9007199254740991, 1.5e300, 0.12345678901234566],
      t: '":9007199254740993',
    });
  });

  it('is read in its code page', async () => {
    const bytes = (...codes) => Buffer.from([0x22, ...codes, 0x22]);
    server.routes['/a'] = raw(bytes(0xf4));
    server.routes['/b'] = raw(bytes(0xf4), { 'Content-Type': 'application/json; charset=windows-1251' });
    expect([await read('/a'), await read('/b')]).to.deep.equal(['ô', 'ф']);
  });

  it('gives a strong ETag only', async () => {
    Object.assign(server.routes, { '/a': raw('1', { ETag: '"v1"' }), '/b': raw('1', { ETag: 'W/"v1"' }) });
    const etags = await Promise.all(['/a', '/b'].map(async (path) => (await readDocument(server.origin + path)).etag));
    expect(etags).to.deep.equal(['"v1"', undefined]);
  });

  for (const [name, route, cause] of [
    ['too deep', raw('['.repeat(100_000)), 'deeper than 256 levels'],
    ['too large', (response) => response.writeHead(200, { 'Content-Length': 2 ** 26 }).write('['), 'larger than 32 MB'],
    ['no JSON', raw('{a'), 'not valid JSON'],
    ['a web page', webPage, 'web page instead of data'],
    ['refused for now', json({}, 429, { 'Retry-After': '30' }), '429 Too Many Requests. Try again in 30 seconds.'],
    [
      'refused until a date',
      json({}, 503, { 'Retry-After': new Date(Date.now() + 3_000_000).toUTCString() }),
      'in 50 minutes',
    ],
  ]) {
    it(`names the cause when it is ${name}`, async () => {
      server.routes['/a'] = route;
      expect((await failureOf(read('/a'))).message).to.include(cause);
    });
  }

  it('times out on silence only', async () => {
    api('/', { timeout: 1000 });
    server.routes['/silent'] = (response) => response.write('[');
    server.routes['/slow'] = (response) => {
      response.write('[0');
      const drip = setInterval(() => response.write(',0'), 20);
      setTimeout(() => (clearInterval(drip), response.end(']')), 1400);
    };
    const [silent, slow] = await Promise.all([failureOf(read('/silent')), read('/slow')]);
    expect(silent.message).to.include('did not answer in time');
    expect(slow).to.include(0);
  });
});
