import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { deferred } from '../../../testing/async.js';
import { TableModel } from '../table-model.js';
import { pageUrl, tidyCriteria } from './data-source.js';
import { PagedSelection } from './paged-selection.js';
import { openPager } from './pager.js';
import { readPage, walkPages } from './read-pages.js';

const ALL = { sort: [], filters: {}, query: '' };
const DESCENDING = [{ field: 'id', direction: 'desc' }];
const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id }));
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function matching(rows, { sort, query }) {
  const found = rows.filter(({ id }) => `${id}`.includes(query));
  return sort.length ? found.reverse() : found;
}

/** A table over a server that holds `count` rows, with pages of 10. */
async function table(count, { rowKey = 'id', ...options } = {}) {
  const server = { rows: numbered(count), requests: [], before: () => {} };
  const model = new TableModel();
  const { selection } = model;
  selection.mode = 'multiple';
  const paged = new PagedSelection(model, () => {}, { restMs: 0, maxRows: 40, ...options });
  const { view } = paged;
  const settle = async () => (await view.settled, await paged.settled);
  const update = (criteria) => (model.update({ rowKey, ...ALL, ...criteria }, { source: view }), settle());
  const show = (...indexes) => (view.show(indexes), settle());
  view.setSource(async (request) => {
    server.requests.push(request);
    await server.before(request);
    const rows = matching(server.rows, request);
    return { rows: structuredClone(rows.slice(request.offset, request.offset + request.limit)), total: rows.length };
  }, 10);
  await update({});
  const selected = () => model.selectedRows.map(({ id }) => id);
  return { server, model, selection, paged, view, update, show, settle, selected };
}

describe('pageUrl', () => {
  it('adds the request to the address, with texts as text', () => {
    const filters = { name: ' a&b ', pay: { min: 0, max: '' }, paid: false, city: '', due: {} };
    const criteria = tidyCriteria({ sort: [...DESCENDING, { field: 'a:b', direction: 'asc' }], filters, query: '#1+' });
    const url = pageUrl('/rows?team=a%20b&limit=5#top', { ...criteria, offset: 20, limit: 10 });
    assert.ok(url.startsWith('/rows?team=a%20b&offset=20&limit=10&'));
    assert.deepEqual([...new URL(url, 'http://localhost').searchParams].slice(3), [
      ['sort', 'id:desc'],
      ['sort', 'a:b:asc'],
      ['q', '#1+'],
      ['filter[name]', 'a&b'],
      ['filter[paid]', 'false'],
      ['filter[pay][min]', '0'],
    ]);
  });
});

describe('reading pages', () => {
  const { signal } = new AbortController();
  const pagerOf = (source) => openPager(source, ALL, 2);

  it('refuses an answer that is no page', async () => {
    const answers = [
      [undefined, /no list/],
      [{ rows: [null], total: 1 }, /no list/],
      [{ rows: [], total: 'many' }, /no "total"/],
      [{ rows: numbered(2), total: 1 }, /no "total"/],
      [{ rows: numbered(3), total: 3 }, /only 2 were asked/],
      [{ rows: [], total: 5 }, /none after row 0/],
    ];
    for (const [answer, message] of answers)
      await assert.rejects(
        readPage(
          pagerOf(() => answer),
          0,
          2,
          signal,
        ),
        message,
      );
  });

  it('walks every row, however few the source gives at a time', async () => {
    const property = fc.asyncProperty(fc.nat(60), fc.nat(12), fc.nat(12), async (total, size, cap) => {
      const rows = numbered(total);
      const source = ({ offset, limit }) => ({ rows: rows.slice(offset, offset + Math.min(limit, cap + 1)), total });
      const walked = [];
      for await (const page of walkPages(pagerOf(source), { limit: size + 1 })) walked.push(...page.rows);
      assert.deepEqual(walked, rows);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('ends a walk when the total changes', async () => {
    const pages = walkPages(
      pagerOf(({ offset }) => ({ rows: numbered(2), total: 9 + offset })),
      { limit: 2 },
    );
    await pages.next();
    await assert.rejects(pages.next(), /changed/);
  });
});

describe('PagedRows', () => {
  it('tells the order that its rows are still in when a sort is refused', async () => {
    const { server, view, update } = await table(30);
    await update({ sort: DESCENDING });
    assert.equal(view.lastSort, undefined);
    server.before = () => Promise.reject(new Error('No'));
    await update({ sort: [{ field: 'name', direction: 'asc' }] });
    assert.deepEqual([view.rowAt(0).id, view.lastSort], [29, DESCENDING]);
  });

  it('shows what a plain list would, whatever happens in whatever order', async () => {
    const step = fc.record({
      kind: fc.constantFrom('show', 'show', 'sort', 'query', 'add', 'remove', 'pick', 'fail'),
      at: fc.nat(130),
      waits: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), async (steps) => {
      const { server, view, selection, update, show, settle, selected } = await table(120);
      server.before = ({ offset }) => (offset % 20 ? pause(1) : undefined);
      const criteria = { ...ALL };
      const picked = new Set();
      let [shown, nextId] = [[0], 1000];
      for (const { kind, at, waits } of steps) {
        if (kind === 'show') void show(...(shown = [at, at + 5, at + 10]));
        else if (kind === 'sort' || kind === 'query') {
          criteria[kind] = kind === 'sort' ? (at % 2 ? DESCENDING : []) : at % 3 ? `${at % 10}` : '';
          void update(criteria);
          void show(...shown);
        } else if (kind === 'pick') {
          const key = view.keyAt(at);
          if (key !== undefined && selection.pick(at, { toggle: true }) && !picked.delete(key)) picked.add(key);
        } else if (kind === 'fail') {
          const { before } = server;
          server.before = () => Promise.reject(new Error('Down'));
          await assert.rejects(view.reload(), /Down/);
          server.before = before;
          void view.reload().catch(() => {});
        } else {
          server.rows.splice(at, +(kind === 'remove'), ...(kind === 'add' ? [{ id: nextId++ }] : []));
          void view.reload().catch(() => {});
        }
        if (!waits) continue;
        await settle();
        const expected = matching(server.rows, criteria);
        assert.equal(view.count, expected.length);
        for (const index of shown) assert.deepEqual(view.rowAt(index), expected[index]);
        for (const row of view.rows) assert.deepEqual(expected[view.indexOf(row.id)], row);
        assert.ok(view.rows.length <= 40 + 20 * picked.size);
        if (!steps.some((other) => other.kind === 'remove')) assert.deepEqual(selected(), [...picked]);
      }
      view.pause(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('asks only for the page at which a fling ends, and aborts what is no longer needed', async () => {
    const { server, view, show } = await table(1000);
    const [asked, answer] = [deferred(), deferred()];
    server.before = () => (asked.resolve(), answer);
    void show(50);
    await asked;
    for (let index = 60; index < 900; index += 7) view.show([index]);
    answer.resolve();
    await show(990);
    assert.deepEqual(
      server.requests.map(({ offset, signal }) => [offset, signal.aborted]),
      [
        [0, false],
        [50, true],
        [990, false],
      ],
    );
    assert.equal(view.rowAt(50), undefined);
  });

  it('reads the pages in view again when the total has changed, but only once', async () => {
    const { server, view, show } = await table(100);
    server.before = () => void server.rows.push({ id: server.rows.length });
    await show(5, 15);
    assert.deepEqual([view.count, server.requests.map(({ offset }) => offset)], [102, [0, 10, 0]]);
  });

  it('goes to the last page when the rows in view have gone', async () => {
    const { server, view, show } = await table(100);
    await show(95);
    server.rows.length = 25;
    await view.reload();
    assert.deepEqual([view.count, view.rowAt(24)], [25, { id: 24 }]);
  });
});

describe('PagedSelection', () => {
  for (const rowKey of ['id', '']) {
    it(`extends a range from an evicted row, ${rowKey ? 'with' : 'without'} a row key`, async () => {
      const { view, selection, show, settle, selected } = await table(200, { rowKey });
      selection.pick(8);
      for (const index of [100, 110, 120, 130, 30]) await show(index);
      assert.deepEqual([view.rowAt(8), selected()], [undefined, [8]]);
      selection.pick(31, { range: true });
      await settle();
      assert.deepEqual(selected(), [...Array(32).keys()].slice(8));
    });
  }

  it('selects all rows or none, and says why not', async () => {
    const { server, selection, paged, update, settle, selected } = await table(100);
    selection.selectAll();
    assert.deepEqual([selected(), paged.note.params], [[], { count: 100, limit: 40 }]);
    await update({ query: '7' });
    assert.equal(paged.note, undefined);
    server.before = () => Promise.reject(new Error('Down'));
    selection.selectAll();
    await settle();
    assert.deepEqual([selected(), paged.note.params], [[], { reason: 'Down' }]);
    server.before = () => {};
    selection.selectAll();
    await settle();
    assert.equal(selected().length, 19);
  });

  it('lets a later pick win over one that waits for its row', async () => {
    const { selection, settle, selected } = await table(100);
    selection.pick(90);
    selection.pick(2);
    await settle();
    assert.deepEqual(selected(), [2]);
  });

  it('drops a deleted row on reload, and keeps one that has only moved up, in view or not', async () => {
    const { server, view, selection, show, selected } = await table(200);
    await show(45, 55);
    for (const index of [41, 50]) selection.pick(index, { toggle: true });
    for (const index of [100, 110, 120, 130]) await show(index);
    server.rows.splice(41, 1);
    await view.reload();
    assert.deepEqual([selected(), view.indexOf(50)], [[50], 49]);
  });

  it('says when a filter hides selected rows, or may', async () => {
    const { model, selection, paged, update } = await table(100);
    selection.pick(2);
    await update({ query: '7' });
    assert.deepEqual([model.hiddenCount, paged.note.params], [0, { count: 1 }]);
    await update({ query: '77' });
    assert.deepEqual([model.hiddenCount, paged.note], [1, undefined]);
  });
});
