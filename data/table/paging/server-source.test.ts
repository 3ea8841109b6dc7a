import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { translate } from '../../../core/i18n/messages.js';
import { defineApi } from '../../../remote/index.js';
import { loopback } from '../../../testing/loopback.js';
import { answerPage, DJANGO_CURSOR, DJANGO_PAGES, UNCOUNTED } from '../../../testing/pagers.js';
import { loadRows } from '../../reading/load-rows.js';
import { TableModel } from '../table-model.js';
import { PagedSelection } from './paged-selection.js';
import { textFields } from './search-fields.js';
import { ServerSource } from './server-source.js';

process.env.TZ = 'Europe/Berlin';

const site = await loopback();
defineApi({ base: `${site.origin}/django/`, dialect: 'django' });
defineApi({ base: `${site.origin}/postgrest/`, dialect: 'postgrest' });
defineApi({ base: `${site.origin}/spring/`, dialect: 'spring' });

const ALL = { sort: [], filters: {}, query: '' };
const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));
const asked = (name) => site.requests.map(({ url }) => url.searchParams.get(name));

/** A table over a server that pages `rows` in the way of `pager`. */
async function table(rows, pager, { path = '/django/', pageSize = 100, criteria, columns = [], maxRows } = {}) {
  site.serve((url) => answerPage(url, rows, pager));
  const model = new TableModel();
  model.selection.mode = 'multiple';
  const paged = new PagedSelection(model, () => {}, { restMs: 0, maxRows });
  const { view } = paged;
  const warnings = new Set();
  const source = new ServerSource(site.origin + path, {
    read: (url, signal) => loadRows(url, { signal }),
    searchFields: (sample) => textFields(columns, sample),
    warn: (doubt) => warnings.add(doubt),
  });
  const settle = () => view.settled.then(() => paged.settled);
  const update = (changes) => {
    model.update({ rowKey: 'id', ...ALL, ...changes }, { source: view });
    return settle();
  };
  const show = (...indexes) => {
    view.show(indexes);
    return settle();
  };
  /** Moves through the list row by row, and gives those that it has seen. */
  const scroll = async () => {
    const seen = [];
    while (!view.failure && (seen.length < view.count || view.hasMore)) {
      await show(seen.length);
      if (seen.length < view.count) seen.push(view.rowAt(seen.length));
    }
    return seen;
  };
  view.setSource(source, pageSize);
  await update(criteria);
  const selected = () => model.selectedRows.map(({ id }) => id);
  return { view, paged, selection: model.selection, warnings, settle, update, show, scroll, selected };
}

async function exported(view) {
  const rows = [];
  for await (const page of view.pages()) rows.push(...page.rows);
  return rows;
}

describe('paging through a dialect', () => {
  it('gives every row exactly once, whatever the kind of pager', async () => {
    const size = fc.integer({ min: 2, max: 12 });
    const place = fc.constantFrom('body', 'header', undefined);
    const pagers = fc
      .record({
        by: fc.constantFrom('page', 'offset', 'cursor'),
        fixed: fc.option(size, { nil: undefined, freq: 2 }),
        cap: fc.option(size, { nil: undefined, freq: 2 }),
        total: place,
        link: place,
        pastEnd: fc.constantFrom(404, 416, 'last', undefined),
      })
      .filter(({ by, link }) => by !== 'cursor' || link);
    const property = fc.asyncProperty(pagers, fc.nat(30), size, async (pager, count, pageSize) => {
      const rows = numbered(count);
      const { view, scroll } = await table(rows, pager, { pageSize, maxRows: 12 });
      assert.deepEqual([await scroll(), view.count, view.failure], [rows, count, undefined]);
      await view.reload();
      assert.deepEqual(view.rowAt(count - 1), rows.at(-1));
      assert.deepEqual(await exported(view), rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 120 });
  });

  it('adopts a smaller or larger page size from one request, and then asks for whole pages', async () => {
    for (const pageSize of [100, 10]) {
      const { view, show } = await table(numbered(250), DJANGO_PAGES, { pageSize });
      assert.deepEqual([view.count, view.rows.length, site.requests.length], [250, 25, 1]);
      await show(210);
      assert.deepEqual(
        [view.rowAt(210).id, site.requests[1].url.search],
        [210, '?page=9&page_size=25&limit=25&offset=200'],
      );
    }
  });

  it('does not take a short result for the server’s page size', async () => {
    const { view, update, scroll } = await table(numbered(250), UNCOUNTED, { criteria: { query: 'Row 249' } });
    assert.equal((await scroll()).length, 1);
    await update({});
    assert.deepEqual([view.count, view.hasMore], [100, true]);
  });

  it('goes to the new end when the page in view has been deleted', async () => {
    const uncounted = [416, 'last', undefined].map((pastEnd) => ({ fixed: 25, pastEnd }));
    for (const pager of [DJANGO_PAGES, { ...DJANGO_PAGES, pastEnd: 'last' }, DJANGO_CURSOR, ...uncounted]) {
      const rows = numbered(110);
      const { view, scroll } = await table(rows, pager);
      await scroll();
      rows.length = 40;
      await view.reload();
      assert.deepEqual([view.count, view.hasMore, view.rowAt(39)], [40, false, rows[39]]);
    }
  });

  it('keeps a 404 for a page that should be there', async () => {
    const { view, show } = await table(numbered(100), DJANGO_PAGES);
    const { answer } = site;
    site.serve((url) => (url.searchParams.get('page') === '3' ? new Response('', { status: 404 }) : answer(url)));
    await show(60);
    assert.deepEqual([view.count, view.failure.cause.status], [100, 404]);
  });

  it('never repeats the rows of a server that ignores the parameters', async () => {
    const counted = await table(numbered(60), { by: 'nothing', fixed: 25, total: 'body' });
    await counted.show(30);
    assert.match(counted.view.failure.cause.message, /same rows for every page/);

    const whole = await table(numbered(60), { by: 'nothing', fixed: 1000 }, { pageSize: 25 });
    assert.deepEqual([await whole.scroll(), whole.warnings.size], [numbered(60), 0]);

    const cut = await table(numbered(60), { by: 'nothing' }, { pageSize: 25 });
    assert.deepEqual(await cut.scroll(), numbered(25));
    assert.match([...cut.warnings].join(), /rows may be missing/);
  });

  it('fails where a link leads out of the API', async () => {
    const { view, scroll } = await table([], {});
    site.serve(({ searchParams }) =>
      Response.json({ results: [{ id: searchParams.has('b') }], next: searchParams.has('b') ? '/out?c' : '?b' }),
    );
    await view.reload();
    assert.equal((await scroll()).length, 2);
    assert.match(view.failure.cause.message, /after row 2, but its link/);
  });

  it('shows what a dialect refuses', async () => {
    const { view } = await table([], {}, { path: '/spring/', criteria: { filters: { name: 'a' } } });
    assert.deepEqual([!!view.failure, site.requests], [true, []]);
  });

  it('keeps the parameters of the src, and writes a space as %20', async () => {
    await table(
      [],
      {},
      { path: '/django/?team=a+b#top', criteria: { query: 'c +d' }, columns: [{ field: 'a', type: 'text' }] },
    );
    assert.match(site.requests[0].url.search, /^\?team=a%20b&.*&search=c%20%2Bd$/);
  });

  it('searches the columns that hold text, even before any row has been seen', async () => {
    const row = { name: 'Oak', note: null, price: '1.50', due: '2024-03-04', count: 3, key: crypto.randomUUID() };
    const columns = [...Object.keys(row).map((field) => ({ field })), { field: 'code', type: 'text' }];
    await table([row], {}, { path: '/postgrest/', criteria: { query: 'a' }, columns });
    assert.deepEqual(asked('or'), [null, '(name.ilike."*a*",code.ilike."*a*")']);
    assert.equal(site.requests[1].headers.prefer, 'count=exact');
  });

  it('asks only once for a search that the server does itself', async () => {
    await table(numbered(5), DJANGO_PAGES, { criteria: { query: 'Row' } });
    assert.deepEqual(asked('search'), ['Row']);
  });

  it('counts a day from its start to its end where the column holds times', async () => {
    const cases = [
      ['2024-03-04', '2024-03-04', '2024-03-04'],
      ['2024-03-04T10:00:00', '2024-03-04', '2024-03-04T23:59:59.999999'],
      ['2024-03-04T10:00:00.120Z', '2024-03-03T23:00:00.000Z', '2024-03-04T22:59:59.999Z'],
      ['2024-03-04T10:00:00+01:00', '2024-03-03T23:00:00Z', '2024-03-04T22:59:59Z'],
    ];
    const criteria = { filters: { at: { min: '2024-03-04', max: '2024-03-04' } } };
    for (const [at, min, max] of cases) {
      const { warnings } = await table([{ name: '', at }], {}, { criteria });
      assert.deepEqual([asked('at__gte').at(-1), asked('at__lte').at(-1), warnings.size], [min, max, 0]);
    }
  });

  it('warns of a filter that the rows plainly do not pass, and of no other', async () => {
    const row = { name: 'São Paulo', price: '12.50', paid: true, due: '2024-03-04', note: null };
    const { update, warnings } = await table([row], {});
    await update({
      filters: { name: 'SAO', price: { min: 12.5 }, paid: true, due: { max: '2024-03-03' }, note: 'a', b: 'c' },
    });
    assert.equal(warnings.size, 0);
    await update({ filters: { name: 'Lima', price: { max: 12 }, paid: false, due: { min: '2024-04-01' } } });
    assert.deepEqual(
      [...warnings].map((text) => /"(\w+)"/.exec(text)[1]),
      ['due', 'name', 'paid', 'price'],
    );
  });
});

describe('paging with no dialect', () => {
  const plain = { path: '/rows', pageSize: 20 };

  it('asks for the rest of a short page, and for nothing else', async () => {
    const { show } = await table(numbered(100), { by: 'offset', cap: 15, total: 'body' }, plain);
    await show(60);
    assert.deepEqual(
      site.requests.map(({ url }) => url.search),
      ['?offset=0&limit=20', '?offset=15&limit=5', '?offset=60&limit=20', '?offset=75&limit=5'],
    );
  });

  it('loads on with no total, by offset or by links', async () => {
    for (const pager of [UNCOUNTED, DJANGO_CURSOR]) {
      const { view, scroll } = await table(numbered(70), pager, plain);
      assert.deepEqual([await scroll(), await exported(view)], [numbered(70), numbered(70)]);
    }
  });

  it('fails on a server that counts pages', async () => {
    const { view } = await table(numbered(250), DJANGO_PAGES, { path: '/rows' });
    assert.deepEqual([view.rows, /another dialect/.test(view.failure.cause.message)], [[], true]);
  });
});

describe('a list with no total', () => {
  const small = { pageSize: 10, maxRows: 40 };

  it('selects all by loading on, up to the limit', async () => {
    for (const count of [35, 40, 41, 500]) {
      const { paged, selection, settle, selected } = await table(numbered(count), UNCOUNTED, small);
      selection.selectAll();
      await settle();
      assert.equal(selected().length, count > 40 ? 0 : count);
      if (count > 40) assert.match(translate(paged.note, 'en'), /more than the 40/);
      assert.ok(site.requests.length <= 5);
    }
  });

  it('selects nothing if a page fails on the way', async () => {
    const { paged, selection, settle, selected } = await table(numbered(35), UNCOUNTED, small);
    site.serve(() => new Response('', { status: 500 }));
    selection.selectAll();
    await settle();
    assert.deepEqual([selected(), /could not be loaded/.test(translate(paged.note, 'en'))], [[], true]);
  });

  it('drops a deleted row from the selection on reload, and keeps those that have moved to another page', async () => {
    for (const pager of [UNCOUNTED, { ...DJANGO_CURSOR, fixed: 10 }]) {
      const rows = numbered(100);
      const { view, selection, show, selected } = await table(rows, pager, small);
      for (const index of [10, 20, 30]) await show(index);
      for (const index of [12, 30]) selection.pick(index, { toggle: true });
      await show(0);
      rows.splice(12, 1);
      await view.reload();
      assert.deepEqual([selected(), view.indexOf(30)], [[30], 29]);
    }
  });

  it('starts at the top after a search, and does not walk down to the old place', async () => {
    const { view, scroll, update } = await table(numbered(250), DJANGO_CURSOR);
    await scroll();
    site.requests.length = 0;
    const updated = update({ query: 'Row' });
    view.show([0, 249]);
    await updated;
    assert.ok(site.requests.length <= 3 && view.count <= 50 && view.hasMore);
  });

  it('shows no row twice when a new one pushes the others down, and fails an export', async () => {
    const rows = numbered(100);
    const { view, show } = await table(rows, UNCOUNTED, small);
    rows.unshift({ id: -1, name: 'New' });
    await show(5, 10);
    assert.deepEqual(view.rows, rows.slice(0, 20));
    const pages = view.pages();
    await pages.next();
    rows.unshift({ id: -2, name: 'Newer' });
    await assert.rejects(pages.next(), /changed/);
  });
});
