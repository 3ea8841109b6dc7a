import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { EqualRows } from '../../scrolling/row-geometry.js';
import { TotalsStage } from '../aggregates/totals-stage.js';
import { TableModel } from '../table-model.js';
import { GroupStage } from './group-stage.js';
import { GroupedRows } from './grouped-rows.js';
import { MAX_GROUPS } from './grouping.js';
import { coveredBy, stuckRows } from './stuck-groups.js';

const column = (field, type, aggregate = '') => ({ field, type, definition: { aggregate } });

/** A table's model with groups and totals. `change` changes some settings and waits for the rows. */
async function grouped(initial) {
  const model = new TableModel();
  const view = new GroupedRows(model);
  const totals = new TotalsStage();
  const stages = [new GroupStage(), totals];
  let settings = { rowKey: 'id', columns: [], sort: [], filters: {}, query: '', locale: 'en' };
  const change = (changes) => {
    settings = { ...settings, ...changes };
    model.update(settings, { source: view, stages });
    return view.settled;
  };
  await change(initial);
  model.selection.mode = 'multiple';
  const indexes = () => [...Array(view.count).keys()];
  const lineAt = (index) => {
    const group = view.groupAt(index);
    return group ? `${group.value} (${group.count})` : view.rowAt(index).id;
  };
  const toggle = (index) => view.grouping.open.set([view.keyAt(index)], !view.isOpen(view.groupAt(index)));
  return { model, view, totals, change, toggle, indexes, lines: () => indexes().map(lineAt) };
}

const sales = () =>
  ['N a', 'S b', 'N b', 'N a', 'S b', 'W c'].map((text, id) => ({ id, area: text[0], shop: text[2], paid: id * 10 }));

describe('groups, against a naive model', () => {
  const record = fc.record({
    area: fc.constantFrom('a', 'b', 'c10', 'c9', '', null),
    size: fc.constantFrom(1, 2, '2', 10, null),
    cents: fc.option(fc.integer({ min: -1e9, max: 1e9 })),
  });
  const input = fc.record({
    records: fc.array(record, { maxLength: 40 }),
    groupBy: fc.shuffledSubarray(['area', 'size'], { minLength: 1 }),
    aggregate: fc.constantFrom('sum', 'min', 'max', 'count'),
    direction: fc.constantFrom('asc', 'desc', undefined),
    least: fc.option(fc.integer({ min: -1e7, max: 1e7 })),
    opens: fc.array(fc.boolean(), { minLength: 7, maxLength: 7 }),
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  const emptyLast = (a, b, order) => (a === null || b === null ? (a === null) - (b === null) : order(a, b));

  function naiveAggregate(rows, aggregate) {
    const cents = rows.map((row) => row.cents).filter((value) => value !== null);
    if (aggregate === 'count') return cents.length;
    if (!cents.length) return aggregate === 'sum' && !rows.length ? 0 : null;
    return (aggregate === 'sum' ? cents.reduce((a, b) => a + b) : Math[aggregate](...cents)) / 100;
  }

  it('has the same rows, groups, aggregates, positions and totals', async () => {
    const property = fc.asyncProperty(input, async ({ records, groupBy, aggregate, direction, least, opens }) => {
      const rows = records.map((row, id) => ({ ...row, id, paid: row.cents === null ? null : row.cents / 100 }));
      const byPaid = (a, b) => (direction ? emptyLast(a, b, (x, y) => (direction === 'asc' ? x - y : y - x)) : 0);
      const matching = rows.filter(({ paid }) => least === null || (paid !== null && paid >= least));
      const isOpen = (count, level) => opens[(count + level) % opens.length];
      const all = [];
      const naive = (members, level, shows) => {
        const field = groupBy[level - 1];
        if (!field) {
          const sorted = members.toSorted((a, b) => byPaid(a.paid, b.paid));
          all.push(...sorted);
          return shows ? sorted.map(({ id }, at) => [id, level, at + 1, sorted.length]) : [];
        }
        const keyOf = (row) => `${row[field] ?? ''}` || null;
        const groups = [...new Set(members.map(keyOf))]
          .map((key) => ({ key, own: members.filter((row) => keyOf(row) === key) }))
          .map((group) => ({ ...group, value: naiveAggregate(group.own, aggregate) }))
          .sort((a, b) => byPaid(a.value, b.value) || emptyLast(a.key, b.key, compare));
        return groups.flatMap(({ key, own, value }, at) => {
          const inner = naive(own, level + 1, shows && isOpen(own.length, level));
          return shows ? [[[key, own.length, value], level, at + 1, groups.length], ...inner] : [];
        });
      };

      const { view, totals, indexes } = await grouped({
        rows,
        groupBy,
        columns: [column('area', 'text'), column('size', 'number'), column('paid', 'number', aggregate)],
        sort: direction ? [{ field: 'paid', direction }] : [],
        filters: { paid: { min: least } },
      });
      const open = (group) => {
        view.grouping.open.set([group.id], isOpen(group.count, group.level));
        group.children.forEach(open);
      };
      view.grouping.roots.forEach(open);
      const shown = indexes().map((index) => {
        const group = view.groupAt(index);
        const { level, position, siblingCount } = view.standingAt(index);
        const summary = group && [group.value && `${group.value}`, group.count, group.aggregates.get('paid').value];
        return [summary ?? view.rowAt(index).id, level, position, siblingCount];
      });
      assert.deepEqual(shown, naive(matching, 1, true));
      assert.deepEqual(view.rows, all);
      assert.equal(totals.totals.get('paid').value, naiveAggregate(matching, aggregate));

      const keys = indexes().map((index) => view.keyAt(index));
      for (const key of [...keys, ...rows.map(({ id }) => id)]) assert.equal(view.indexOf(key), keys.indexOf(key));
      for (const row of rows) assert.equal(view.matches(row.id), matching.includes(row));
      const dataIndexes = indexes().filter((index) => view.kindAt(index) === 'data');
      const { shownData } = view;
      assert.equal(shownData.count, dataIndexes.length);
      dataIndexes.forEach((index, at) => {
        assert.equal(shownData.countBefore(index), at);
        assert.equal(shownData.rowAt(at), view.rowAt(index));
        assert.deepEqual(
          view.idsFor(view.rowAt(index)),
          view.groupsAbove(index).map((group) => view.keyAt(view.outline.extentOf(group).index)),
        );
      });
    });
    await fc.assert(property, { seed: 15, numRuns: 200 });
  });
});

describe('groups', () => {
  it('stay open through a sort, a filter and new rows, but not through another grouping', async () => {
    const { lines, toggle, change } = await grouped({ rows: sales(), groupBy: ['area'] });
    toggle(1);
    await change({ sort: [{ field: 'area', direction: 'desc' }] });
    assert.deepEqual(lines(), ['W (1)', 'S (2)', 1, 4, 'N (3)']);
    await change({ query: 'W' });
    await change({ query: '', rows: sales().slice(2) });
    assert.deepEqual(lines(), ['W (1)', 'S (1)', 4, 'N (2)']);
    await change({ groupBy: ['area', 'shop'] });
    assert.deepEqual(lines(), ['W (1)', 'S (1)', 'N (2)']);
  });

  it('put times together by their day, and keep long ids and unreadable cells apart', async () => {
    const linesBy = async (type, values) => {
      const rows = values.map((value, id) => ({ id, value }));
      return (await grouped({ rows, groupBy: ['value'], columns: [column('value', type)] })).lines();
    };
    const days = await linesBy('date', ['2024-03-05T08:00', 'soon', '2024-03-05', '2024-03-04T23:59', null]);
    assert.deepEqual(days, ['2024-03-04 (1)', '2024-03-05 (2)', 'soon (1)', 'null (1)']);
    assert.equal((await linesBy('number', [2n ** 60n, 2n ** 60n + 1n, 0, '', 'n/a'])).length, 5);
    assert.deepEqual(await linesBy('boolean', [true, 0, 1, false]), ['0 (2)', 'true (2)']);
  });

  it('leave the rows as they are past the limit', async () => {
    const rows = Array.from({ length: MAX_GROUPS + 1 }, (_, id) => ({ id }));
    const { view } = await grouped({ rows, groupBy: ['id'] });
    assert.deepEqual([view.isRefused, view.count, view.kindAt(0), view.rowAt(7)], [true, rows.length, 'data', rows[7]]);
  });
});

describe('the selection of grouped rows', () => {
  it('takes and drops a whole group, and says how much of each is selected', async () => {
    const { model, view, toggle } = await grouped({ rows: sales(), groupBy: ['area', 'shop'] });
    const { selection } = model;
    const coverage = (index) => view.selection.coverageOf(view.groupAt(index));
    toggle(0);
    assert.equal(selection.pick(1), false);
    selection.pick(1, { toggle: true });
    assert.deepEqual([[...selection.keys], coverage(0), coverage(1), coverage(2)], [[0, 3], 'some', 'all', 'none']);
    selection.pick(0, { toggle: true });
    assert.equal(coverage(0), 'all');
    selection.pick(0, { toggle: true });
    assert.equal(selection.keys.size, 0);
    selection.mode = 'single';
    assert.equal(selection.pick(0, { toggle: true }), false);
  });

  it('takes the rows of closed groups in a range, and counts as hidden only what a filter hides', async () => {
    const { model, toggle, change } = await grouped({ rows: sales(), groupBy: ['area'] });
    const { selection } = model;
    toggle(2);
    toggle(0);
    selection.pick(3);
    selection.pick(5, { range: true });
    assert.deepEqual([[...selection.keys], model.hiddenCount], [[3, 1, 4], 0]);
    selection.selectAll();
    await change({ query: 'S' });
    assert.deepEqual([model.selectedRows.length, model.hiddenCount, model.matchCount], [6, 4, 2]);
  });
});

describe('stuck groups', () => {
  it('follow the scrolling, are pushed out by the next group, and take half the viewport at most', async () => {
    const { view } = await grouped({ rows: sales(), groupBy: ['area', 'shop'] });
    view.grouping.open.reset(true);
    // N, a, 0, 3, b, 2, S, b, 1, 4, W, c, 5
    const geometry = (offset, viewport = 50) => ({
      rows: new EqualRows(view.count, 10),
      offset,
      viewport,
      rowHeight: 10,
    });
    const stuckAt = (...place) =>
      stuckRows(view.outline, geometry(...place)).map(({ index, top }) => `${index}@${top}`);
    const expected = [[], ['0@0', '1@10'], ['0@0', '1@5'], ['0@0'], ['0@0', '4@5'], ['0@-5'], []];
    assert.deepEqual(
      [0, 5, 25, 30, 45, 55, 60].map((offset) => stuckAt(offset)),
      expected,
    );
    assert.deepEqual(stuckAt(5, 30), ['0@0']);
    const covered = (viewport) => coveredBy(view.groupsAbove(3), geometry(0, viewport));
    assert.deepEqual([covered(50), covered(30)], [20, 10]);
  });
});
