import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fallbackPage, matchPage, pagesAbove, parsePattern } from './patterns.js';
import { parametersOf, replaceParameters } from './query.js';
import { hrefOf, leadsToRoute, routeOf, withQuery } from './routes.js';

const at = (address) => new URL(address, 'https://shop.test/app/');
const pagesOf = (...paths) => new Map(paths.map((path) => [path, parsePattern(path)]));

test('a route stands in the hash, or below a base', () => {
  assert.deepEqual(routeOf(at('?x=1#/orders/a%2Fb/?q=a?b'), undefined), {
    segments: ['orders', 'a/b'],
    query: 'q=a?b',
  });
  assert.deepEqual(routeOf(at('orders/7?q=a#notes'), '/app'), { segments: ['orders', '7'], query: 'q=a' });
  for (const address of ['', '#', '#notes']) assert.deepEqual(routeOf(at(address), undefined).segments, []);
  for (const address of ['/app', '/app/index.html']) assert.deepEqual(routeOf(at(address), '/app/').segments, []);
});

test('a malformed address, or one outside the base, has no path', () => {
  for (const hash of ['#/%', '#/a/%E0%A4', '#/orders/..', '#/%2e'])
    assert.equal(routeOf(at(hash), undefined).segments, undefined);
  assert.equal(routeOf(at('/application/orders'), '/app').segments, undefined);
});

test('any path and query come back as they were written', () => {
  const segment = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/^(\.\.?|index\.html?)$/.test(text));
  fc.assert(
    fc.property(fc.array(segment), fc.constantFrom(undefined, '/app/'), (segments, base) => {
      const url = withQuery(at(hrefOf(segments, base)), base, 'q=1');
      assert.deepEqual(routeOf(url, base), { segments, query: 'q=1' });
      assert.deepEqual(routeOf(withQuery(url, base, ''), base), { segments, query: '' });
    }),
    { seed: 1 },
  );
});

test('only some links lead to a route', () => {
  const leads = (link, base) => leadsToRoute(at(link), at('/app/'), base);
  assert.deepEqual(
    ['#/orders', '#notes', 'other.html#/orders', '?x#/orders'].map((link) => leads(link)),
    [true, false, false, false],
  );
  assert.deepEqual(
    ['orders', 'orders#notes', '#notes', '/apps', 'https://other.test/app/', 'blob:https://shop.test/app/'].map(
      (link) => leads(link, '/app/'),
    ),
    [true, true, false, false, false, false],
  );
});

test('a word goes before a parameter, in whatever order the pages stand', () => {
  const pages = pagesOf('*', '/:kind/new', '/orders/:id', '/orders/new', '/');
  assert.deepEqual(matchPage(pages, ['orders', 'new']), { page: '/orders/new', params: {} });
  assert.deepEqual(matchPage(pages, ['orders', '7']), { page: '/orders/:id', params: { id: '7' } });
  assert.equal(matchPage(pages, []).page, '/');
  assert.equal(matchPage(pages, ['orders']), undefined);
  assert.equal(fallbackPage(pages), '*');
});

test('the trail has the pages that lead up to a path', () => {
  const pages = pagesOf('/', '/orders/:id', '/orders/:id/lines/:line', '*');
  assert.deepEqual(pagesAbove(pages, ['orders', '7', 'lines', '2']), [
    { page: '/', params: {}, segments: [] },
    { page: '/orders/:id', params: { id: '7' }, segments: ['orders', '7'] },
  ]);
});

test('a path that cannot be meant is refused', () => {
  for (const path of ['orders', '#/orders', '/orders/*', '/orders?q', '/:', '/:order-id'])
    assert.throws(() => parsePattern(path), /Bad path/);
});

test('parameters are replaced where they stand, read well, and leave the others as they are', () => {
  const replace = (query, ...values) =>
    replaceParameters(
      query,
      (name) => name === 'q',
      values.map((value) => ['q', value]),
    );
  assert.equal(replace('a=%7e&q=1&%=&q=2', 'x y', '2024-03-04/..,10:30'), 'a=%7e&q=x+y&q=2024-03-04/..,10:30&%=');
  assert.equal(replace('q=1'), '');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.constantFrom(undefined, '/'), (text, base) => {
      const { query } = routeOf(withQuery(at(''), base, replace('', text)), base);
      assert.deepEqual(parametersOf(query), [['q', text]]);
    }),
    { seed: 1 },
  );
});
