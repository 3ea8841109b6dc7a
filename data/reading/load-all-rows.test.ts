import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { translate } from '../../core/i18n/messages.js';
import { defineApi } from '../../remote/index.js';
import { loopback } from '../../testing/loopback.js';
import { answerPage, DJANGO_CURSOR, DJANGO_PAGES } from '../../testing/pagers.js';
import { loadAllRows } from './load-all-rows.js';
import { loadTable } from './load-table.js';

const [site, other] = [await loopback(), await loopback()];
const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
const paths = () => site.requests.map(({ url }) => url.pathname + url.search);

async function load(answer, options) {
  site.serve(answer);
  const { rows, shortfall } = await loadAllRows(`${site.origin}/api/rows`, options);
  return [rows, shortfall && translate(shortfall, 'en')];
}

/** A first page that links to `next`, and a second one at any other address. */
const linkingTo = (next) => (url) =>
  Response.json(url.search ? { results: [{ id: 2 }] } : { results: [{ id: 1 }], next });

describe('a list that is read whole', () => {
  it('follows links in the body and in headers, with progress', async () => {
    for (const pager of [DJANGO_CURSOR, { ...DJANGO_PAGES, link: 'header' }, DJANGO_PAGES]) {
      const fractions = [];
      const progress = (fraction) => fractions.push(fraction);
      assert.deepEqual(await load((url) => answerPage(url, numbered(100), pager), { progress }), [
        numbered(100),
        undefined,
      ]);
      assert.deepEqual(fractions.slice(-4), pager.total ? [0.25, 0.5, 0.75, 1] : [null, null, null, null]);
    }
  });

  it('finds the same in an answer that needs the full reader', async () => {
    const answer = (url) =>
      new Response(`{"data":{"a":[{"id":${url.search ? 2 : '9007199254740993'}}],"b":[{}]},"next":"?2"}`);
    assert.deepEqual(await load(answer, { rowsKey: 'data.a' }), [[{ id: '9007199254740993' }, { id: 2 }], undefined]);
  });

  it('stops after 100 pages, and says how many rows it has', async () => {
    const notes = [];
    for (const [count, pager] of [
      [101, DJANGO_PAGES],
      [101, DJANGO_CURSOR],
      [100, DJANGO_CURSOR],
    ]) {
      const [rows, note] = await load((url) => answerPage(url, numbered(count), { ...pager, fixed: 1 }));
      assert.deepEqual([rows.length, site.requests.length], [100, 100]);
      notes.push(note);
    }
    assert.deepEqual(notes, ['Showing 100 of 101.', 'Showing 100. The server has more.', undefined]);
  });

  it('stops following empty pages', async () => {
    const [rows, note] = await load(() => Response.json({ results: [], next: `?${site.requests.length}` }));
    assert.deepEqual([rows, note, site.requests.length], [[], 'Showing 0. The server has more.', 100]);
  });

  it('says so when the total exceeds the rows and there is no link', async () => {
    const [, note] = await load((url) => answerPage(url, numbered(2500), { fixed: 25, total: 'header' }));
    assert.equal(note, 'Showing 25 of 2,500.');
  });

  it('ends a circle of links, with each row once', async () => {
    const answer = ({ search }) =>
      Response.json({ results: [{ id: search === '?b' ? 2 : 1 }], next: search === '?b' ? '?a' : '?b' });
    assert.deepEqual(await load(answer), [[{ id: 1 }, { id: 2 }], undefined]);
  });

  it('shows no row twice when a new one pushes the others down, and ends at a page that has gone', async () => {
    const rows = numbered(60);
    const [shown, note] = await load((url) => {
      if (site.requests.length === 2) rows.unshift({ id: -1, name: 'New' });
      return answerPage(url, rows, DJANGO_PAGES);
    });
    assert.deepEqual([shown, note], [numbered(60), 'Showing 60 of 61.']);
    const [left] = await load((url) => answerPage(url, numbered(url.search ? 20 : 30), DJANGO_PAGES));
    assert.equal(left.length, 25);
  });

  it('fails if a later page does', async () => {
    const answer = (url) => (url.search ? new Response('', { status: 500 }) : linkingTo('?2')(url));
    await assert.rejects(load(answer), /500/);
  });
});

describe('a next link', () => {
  other.serve(() => Response.json([{ id: 'other' }]));

  it('with the same path is asked for at the original origin', async () => {
    assert.deepEqual(await load(linkingTo(`${other.origin}/api/rows?2`)), [[{ id: 1 }, { id: 2 }], undefined]);
    assert.deepEqual([paths(), other.requests], [['/api/rows', '/api/rows?2'], []]);
  });

  it('is followed on the same origin only', async () => {
    assert.equal((await load(linkingTo('/more?2')))[0].length, 2);
    for (const next of [`${other.origin}/more?2`, `${other.origin.slice(5)}/more?2`, 'data:,[{}]?', 'http://[?']) {
      assert.deepEqual(await load(linkingTo(next)), [[{ id: 1 }], 'Showing 1. The server has more.']);
    }
    assert.deepEqual(other.requests, []);
  });

  it('is followed under the base of its API only', async (t) => {
    t.after(defineApi({ base: `${site.origin}/api/`, headers: { Authorization: 'Bearer 1' } }));
    await load(linkingTo('/api/more?2'));
    assert.deepEqual(
      site.requests.map(({ headers }) => headers.authorization),
      ['Bearer 1', 'Bearer 1'],
    );
    for (const next of ['/more?2', '/api-docs/?2', '../more?2', '/api/..%2Fmore?2']) {
      await load(linkingTo(next));
      assert.deepEqual(paths(), ['/api/rows']);
    }
  });
});

it('gives a table the field that only the last of many rows has', async () => {
  site.serve(() => Response.json([...numbered(12_000), { id: -1, late: 'x' }]));
  assert.deepEqual((await loadTable(`${site.origin}/api/rows`, {})).fields, ['id', 'name', 'late']);
});
