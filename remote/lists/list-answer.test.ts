import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { findList, pagingInHeaders } from './list-answer.js';

const list = [{ id: 1 }, { id: 2 }];
const next = 'https://shop.test/orders?page=2';
const linked = { total: 90, next, hasMore: true };

describe('findList', () => {
  const shapes = {
    'Django REST Framework': [{ count: 90, next, previous: null, results: list }, linked],
    'Django, with a cursor': [
      { next, previous: null, results: list },
      { next, hasMore: true },
    ],
    'Django, on its only page': [{ count: 2, next: null, results: list }, { hasMore: false }],
    'json-server 1': [
      { first: 1, next: 2, pages: 45, items: 90, data: list },
      { total: 90, hasMore: true },
    ],
    OData: [{ '@odata.count': 90, '@odata.nextLink': next, value: list }, linked],
    'Spring Data': [{ content: list, sort: [{ property: 'id' }], totalElements: 90 }, { total: 90 }],
    'Spring Data REST': [
      { _embedded: { orders: list }, _links: { next: { href: next } }, page: { totalElements: 90 } },
      linked,
    ],
    Laravel: [{ data: list, links: [{ url: null }], next_page_url: next, total: 90 }, linked],
    'Laravel resources': [{ data: list, links: { next }, meta: { total: 90, links: [{ url: null }] } }, linked],
    Strapi: [{ data: list, meta: { pagination: { total: 90 } } }, { total: 90 }],
    Directus: [{ data: list, meta: { total_count: 500, filter_count: 90 } }, { total: 90 }],
    PocketBase: [{ page: 1, items: list, totalItems: 90 }, { total: 90 }],
    'PocketBase, not counting': [{ page: 1, items: list, totalItems: -1 }, {}],
    'any key': [{ message: 'OK', tags: [], names: ['a'], users: list, total: '90' }, { total: 90 }],
    'one level down': [{ data: { items: list, total: 90 }, errors: [] }, { total: 90 }],
    GeoJSON: [{ type: 'FeatureCollection', bbox: [0, 0, 1, 1], features: list }, {}],
    'a count of the page': [{ count: 2, data: list }, {}],
    'a bare cursor': [{ data: list, next: 'b2Zmc2V0' }, { hasMore: true }],
    'an order with its lines': [{ id: 7, total: 120, next: 'Call back?', items: list }, {}],
    'rows beside an error': [{ data: list, errors: [{ message: 'One field failed' }] }, {}],
  };
  for (const [name, [json, paging]] of Object.entries(shapes)) {
    it(`reads ${name}`, () => assert.deepEqual(findList(json), { list, ...paging }));
  }

  it('reads an empty list wherever a full one would be', () => {
    const answers = [
      { users: [], meta: { facets: list } },
      { data: { users: [] } },
      { data: [], error: null, message: 'OK' },
      { _links: {}, page: { totalElements: 0 } },
    ];
    for (const json of answers) assert.deepEqual(findList(json).list, []);
    assert.deepEqual(findList(answers[3], '_embedded.orders'), { list: [], total: 0 });
  });

  it('takes an object with children for the root of a tree', () => {
    const root = { id: 'all', children: list, owners: list };
    assert.deepEqual(findList(root), { list: [root] });
    assert.deepEqual(findList(root, 'owners'), { list });
  });

  it('asks for rows-key where the answer is unclear, and follows it', () => {
    const json = { data: { users: list, roles: [{ id: 9 }], total: 90 } };
    assert.throws(() => findList(json), /data\.users, data\.roles\. Name one with "rows-key"/);
    assert.throws(() => findList({ a: { b: { c: list } } }), /"rows-key"/);
    assert.throws(() => findList(json, 'data.people'), /no list at "data\.people"/);
    assert.throws(() => findList(json, 'constructor'), /no list at/);
    assert.deepEqual(findList(json, 'data.users'), { list, total: 90 });
    assert.deepEqual(findList({ 'a.b': list }, 'a.b'), { list });
    assert.deepEqual(findList({ errors: list }, 'errors'), { list });
  });

  it('shows an error that stands beside no rows', () => {
    const answers = [
      { error: 'Token expired', data: [] },
      { error: { message: 'Token expired', details: list } },
      { errors: [{ message: 'Token expired' }], data: { users: [] } },
      { success: false, message: 'Token expired', users: [] },
      { message: 'Token expired', data: null },
    ];
    for (const json of answers) assert.throws(() => findList(json), /Token expired/);
    assert.throws(() => findList(answers[0], 'data.users'), /Token expired/);
  });
});

it('reads totals and links in headers', () => {
  const cases = [
    [{ 'X-Total-Count': '90' }, { total: 90 }],
    [{ 'Content-Range': '0-24/310' }, { total: 310 }],
    [{ 'Content-Range': '*/0' }, { total: 0 }],
    [{ 'Content-Range': '0-24/*' }, {}],
    [{ 'Content-Range': 'bytes 0-99/310' }, {}],
    [
      { Link: '</a?x=1,2>; rel="first", </b?x=1,2>; title="Next"; rel="next last"' },
      { next: '/b?x=1,2', hasMore: true },
    ],
    [{ Link: '</b>; rel=next' }, { next: '/b', hasMore: true }],
    [{ Link: '</a>; rel="prev"' }, { hasMore: false }],
    [{ Link: '</app.css>; rel=preload' }, {}],
  ];
  for (const [headers, paging] of cases) assert.deepEqual(pagingInHeaders(new Headers(headers)), paging);
});
