import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { foldText } from '../../core/text/fold-text.js';
import { RowView } from './row-view.js';
import { arranger } from './stages/standard-stages.js';

const columns = [
  { field: 'name', type: 'text' },
  { field: 'size', type: 'number' },
  { field: 'day', type: 'date' },
];
const empty = fc.constantFrom(null, undefined, '');
const word = fc.string({ unit: fc.constantFrom(...'aAbäÄåzßscChé019 -.İı東😀\u0301'), maxLength: 11 });
const row = fc.record({
  name: fc.oneof({ arbitrary: word, weight: 5 }, empty),
  size: fc.oneof(
    fc.double({ min: -1e300, max: 1e300, noNaN: true }),
    fc.integer({ min: -2, max: 2 }),
    empty,
    fc.constantFrom('n/a', NaN, -0),
  ),
  day: fc.oneof(fc.constantFrom('1969-12-31', '2024-03-04', '2024-03-04T10:00', '2024-11-01', 'soon'), empty),
});
const sortKey = fc.record({ field: fc.constantFrom('name', 'size', 'day'), direction: fc.constantFrom('asc', 'desc') });

function naive({ rows, sort, filters = {}, locale }) {
  const collator = new Intl.Collator(locale, { numeric: true });
  const rank = (field, value) =>
    value == null || value === ''
      ? 2
      : field !== 'name' && (value === 'soon' || value === 'n/a' || Number.isNaN(value))
        ? 1
        : 0;
  const compare = ({ field, direction }, { [field]: a }, { [field]: b }) => {
    if (rank(field, a) || rank(field, b)) return rank(field, a) - rank(field, b);
    const order = field === 'name' ? collator.compare(a, b) : a < b ? -1 : a > b ? 1 : 0;
    return direction === 'asc' ? order : -order;
  };
  return rows
    .filter(({ name }) => foldText(name ?? '').includes(foldText((filters.name ?? '').trim())))
    .sort((a, b) => sort.reduce((order, key) => order || compare(key, a, b), 0));
}

const ids = (rows) => rows.map(({ id }) => id);
const many = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `n${((id * 7919) % 10007).toString(36)}` }));

/** Makes each slice end after one step. */
function slowClock(t) {
  let now = 0;
  t.mock.method(performance, 'now', () => (now += 15));
}

describe('RowView', () => {
  it('agrees with a naive filter and sort, through any series of changes', async () => {
    const rows = fc
      .array(row, { maxLength: 60, size: 'max' })
      .map((list) => Object.freeze(list.map((item, id) => ({ ...item, id }))));
    const change = fc.record(
      {
        rows,
        sort: fc.array(sortKey, { maxLength: 3 }),
        filters: fc.record({ name: word.map(([first = '']) => first) }),
        locale: fc.constantFrom('en', 'sv', 'cs', 'tr', 'de-u-co-phonebk'),
      },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(
      rows,
      fc.array(change, { minLength: 1, maxLength: 5 }),
      async (first, changes) => {
        const settings = { rows: first, columns, rowKey: 'id', sort: [], locale: 'en' };
        const view = new RowView(settings);
        for (const next of changes) {
          view.update(next);
          await view.settled;
          const expected = ids(naive(Object.assign(settings, next)));
          assert.deepEqual(ids(view.rows), expected);
          assert.equal(view.count, expected.length);
          for (const id of ids(settings.rows)) assert.equal(view.indexOf(id), expected.indexOf(id));
          expected.forEach((id, index) => assert.equal(view.keyAt(index), id));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('reads no row until it is asked for one', () => {
    let reads = 0;
    const rows = new Proxy(many(1000), { get: (target, key) => ((reads += +(key !== 'length')), target[key]) });
    const view = new RowView({ rows, columns, rowKey: 'id' });
    assert.equal(view.keyAt(500), 500);
    assert.equal(reads, 1);
  });

  it('does long work in slices, keeps its last result meanwhile, and ends on the newest settings', async (t) => {
    const rows = many(20_000);
    const view = new RowView({ rows, columns, locale: 'en' });
    await arranger.load();
    slowClock(t);
    view.update({ sort: [{ field: 'size', direction: 'asc' }] });
    const sort = [{ field: 'name', direction: 'desc' }];
    view.update({ sort });
    assert.ok(view.progress > 0 && view.progress < 1);
    assert.equal(view.rowAt(1), rows[1]);
    view.update({ filters: { name: 'a' } });
    await view.settled;
    assert.equal(view.progress, undefined);
    assert.deepEqual(ids(view.rows), ids(naive({ rows, sort, filters: { name: 'a' }, locale: 'en' })));
  });

  it('searches numbers and dates both as shown and as written, and nested fields', async () => {
    const rows = [{ size: 1234.5 }, { day: '2024-03-04' }, { address: { city: 'Hamburg' }, done: true }];
    const view = new RowView({ rows, locale: 'de' });
    for (const [query, found] of Object.entries({
      '1.234,5': [0],
      1234.5: [0],
      März: [1],
      '2024-03': [1],
      ' BURG ': [2],
      true: [],
    })) {
      view.update({ query });
      await view.settled;
      assert.deepEqual(
        view.rows,
        found.map((index) => rows[index]),
        query,
      );
    }
  });

  it('takes a query literally, in any case and at any length', async () => {
    const long = 'Ab'.repeat(50_000);
    const rows = ['a.c', 'abc', '(1+1) [x] {2} ^$|?*\\ /-', 'İSTANBUL', 'ΟΔΟΣ', long].map((name) => ({ name }));
    const view = new RowView({ rows, columns });
    const cases = [
      ['A.C', 0],
      [rows[2].name, 2],
      ['istanbul', 3],
      ['İst', 3],
      ['ıstanbul', 3],
      ['οδός', 4],
      ['οδοσ', 4],
      [long.toUpperCase(), 5],
    ];
    for (const [query, index] of cases) {
      view.update({ query });
      await view.settled;
      assert.deepEqual(view.rows, [rows[index]], query.slice(0, 30));
    }
  });

  it('keeps numbers and days within a range, and yes or no', async () => {
    const end = (arbitrary) => fc.option(arbitrary, { nil: undefined });
    const range = (arbitrary) => fc.record({ min: end(arbitrary), max: end(arbitrary) });
    const filters = fc.record({
      size: range(fc.integer({ min: -2, max: 2 })),
      day: range(fc.constantFrom('1969-12-31', '2024-03-04', '2024-11-01')),
      done: end(fc.boolean()),
    });
    const rows = fc.array(fc.tuple(row, fc.option(fc.boolean())).map(([item, done]) => ({ ...item, done })));
    const isIn = (value, isValue, { min, max }) =>
      (min ?? max) === undefined || (isValue && !(value < min) && !(value > max));
    const property = fc.asyncProperty(rows, filters, async (rows, filters) => {
      const view = new RowView({ rows, columns, filters });
      await view.settled;
      const expected = rows.filter(
        ({ size, day, done }) =>
          isIn(size, Number.isFinite(size), filters.size) &&
          isIn(day?.slice(0, 10), /^\d/.test(day), filters.day) &&
          (filters.done ?? done) === done,
      );
      assert.deepEqual(view.rows, expected);
    });
    await fc.assert(property, { seed: 2, numRuns: 500 });
  });

  it('shows and filters a timestamp by the day that it is here, however its zone is written', async (t) => {
    const { TZ } = process.env;
    t.after(() => (TZ === undefined ? delete process.env.TZ : (process.env.TZ = TZ)));
    process.env.TZ = 'Asia/Tokyo';
    const forms = [
      '2024-03-04T23:30:00.5Z',
      '2024-03-05 00:30:00+01',
      '2024-03-04T18:30-0500',
      '2024-03-05 05:00 +05:30',
    ];
    const rows = [...forms, '2024-03-04T23:30'].map((day) => ({ day }));
    const view = new RowView({
      rows,
      locale: 'en-GB',
      filters: { day: { min: '2024-03-05' } },
      query: '5 Mar 2024 08:30',
    });
    await view.settled;
    assert.deepEqual(view.rows, rows.slice(0, 4));
  });

  it('refuses wrong settings, and keeps the right ones', () => {
    const view = new RowView({ rows: many(3) });
    assert.throws(() => view.update({ sort: [{ field: 'id', direction: 'dsc' }] }), /Did you mean "(asc|desc)"/);
    assert.throws(() => view.update({ rows: {} }), /must be an array/);
    assert.throws(() => view.update({ rows: Array(5_000_001) }), /5,000,000 rows at most/);
    for (const size of [{ min: 'few' }, { from: 1 }]) {
      assert.throws(() => view.update({ filters: { size } }), /"filters" must be/);
    }
    view.update({});
    assert.equal(view.count, 3);
  });
});
