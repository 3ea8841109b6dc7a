import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { signal } from '../../../core/signals.js';
import { deferred, flush } from '../../../testing/async.js';
import { RowView } from '../row-view.js';
import { CellRange } from './cell-range.js';
import { EditStore } from './edit-store.js';
import { blockOf, patchesOf } from './fill.js';
import { withValues } from './patch.js';
import { RowIds } from './row-ids.js';

function setUp({ rowKey = 'id', announce = () => [], save } = {}) {
  const rows = Object.freeze([1, 2, 3].map((id) => Object.freeze({ id, a: id * 10, b: 'x' })));
  const view = new RowView({ rows, rowKey });
  const ids = new RowIds(
    () => view,
    () => view.allRows,
  );
  const replace = (changes) => view.update({ rows: view.allRows.map((row) => changes.get(view.keyOf(row)) ?? row) });
  const store = new EditStore({ ids, view: () => view, replace, announce, saver: () => save });
  const patch = (at, values) => {
    const row = view.rowAt(at);
    return { id: ids.of(row), row, fields: Object.keys(values), values: Object.values(values) };
  };
  const edit = (at, values) => store.commit([patch(at, values)], 'edit')?.outcome;
  return { view, ids, store, patch, edit, column: (field) => view.rows.map((row) => row[field]) };
}

function slowSaves() {
  const saves = [];
  return { saves, save: (row) => saves[saves.push(Object.assign(deferred(), { row })) - 1] };
}

describe('EditStore', () => {
  it('announces only what differs, and obeys a veto', () => {
    const seen = [];
    const { edit, column } = setUp({ announce: (changes) => (seen.push(changes[0].fields), false) });
    assert.equal(edit(0, { a: 10, missing: '' }), undefined);
    assert.throws(() => edit(0, { a: 11, b: 'x' }), /not accepted/);
    assert.deepEqual([seen, column('a')], [[['a']], [10, 20, 30]]);
  });

  for (const rowKey of ['id', '']) {
    it(`takes an edit back after a sort and another edit, ${rowKey ? 'with' : 'without'} keys`, async () => {
      const { edit, patch, view, store, column } = setUp({ rowKey });
      const step = store.commit([patch(0, { a: 99 })], 'edit');
      view.update({ sort: [{ field: 'a', direction: 'asc' }] });
      await view.settled;
      await edit(2, { b: 'y' });
      await step.undo();
      assert.deepEqual(
        [column('a'), column('b')],
        [
          [10, 20, 30],
          ['y', 'x', 'x'],
        ],
      );
    });
  }

  it('builds on the last edit while the view is still catching up', () => {
    let rows = [{ id: 1, a: 1, b: 1 }];
    const view = new RowView({ rows, rowKey: 'id' });
    const ids = new RowIds(
      () => view,
      () => rows,
    );
    const replace = (changes) => (rows = [...changes.values()]);
    const store = new EditStore({ ids, view: () => view, replace, announce: () => [], saver() {} });
    for (const field of ['a', 'b']) store.commit([{ id: 1, row: view.rowAt(0), fields: [field], values: [2] }], 'edit');
    assert.deepEqual(rows, [{ id: 1, a: 2, b: 2 }]);
  });

  it('does so too for a busy view that replaces its own rows', () => {
    let last;
    const view = { allRows: [{ id: 1, a: 1, b: 1 }], keyOf: ({ id }) => id, progress: 0, replace() {} };
    const host = {
      ids: new RowIds(
        () => view,
        () => [],
      ),
      view: () => view,
      announce: () => [],
      saver() {},
    };
    const store = new EditStore({ ...host, replace: (changes) => (last = changes.get(1)) });
    for (const field of ['a', 'b']) store.commit([{ id: 1, fields: [field], values: [2] }], 'edit');
    assert.deepEqual(last, { id: 1, a: 2, b: 2 });
  });

  it('stores in order, and sends nothing of an edit that has failed or may yet fail', async () => {
    const { saves, save } = slowSaves();
    const { edit, view, store } = setUp({ save });
    const outcomes = [edit(0, { a: 11 }), edit(0, { b: 'y' })];
    await flush();
    assert.deepEqual(
      saves.map(({ row }) => row),
      [{ id: 1, a: 11, b: 'x' }],
    );
    assert.equal(store.isSaving(1, 'b'), true);
    saves[0].reject(new Error('No'));
    await flush();
    saves[1].resolve();
    await Promise.all(outcomes);
    assert.deepEqual([saves[1].row, view.rowAt(0)], Array(2).fill({ id: 1, a: 10, b: 'y' }));
    assert.equal(store.isSaving(1, 'b'), false);
  });

  it('returns to the stored value when two edits of one cell both fail', async () => {
    const { edit, column } = setUp({ save: () => Promise.reject(new Error('No')) });
    await Promise.all([edit(0, { a: 11 }), edit(0, { a: 12 })]);
    assert.deepEqual(column('a'), [10, 20, 30]);
  });

  it('does not roll back over a value that has arrived since', async () => {
    const work = deferred();
    const { edit, view, column } = setUp({ announce: () => [work] });
    const outcome = edit(0, { a: 11 });
    view.update({ rows: [{ id: 1, a: 77 }] });
    work.reject(new Error('No'));
    assert.equal((await outcome).error.message, 'No');
    assert.deepEqual(column('a'), [77]);
  });

  it('keeps the rows that were stored before one failed', async () => {
    const { store, patch, column } = setUp({ save: async ({ id }) => assert.notEqual(id, 2) });
    const { saved, unsaved } = await store.commit(
      [0, 1, 2].map((at) => patch(at, { a: 0 })),
      'paste',
    ).outcome;
    assert.deepEqual([saved.length, unsaved.length, column('a')], [1, 2, [0, 20, 30]]);
  });

  it('writes paths, headers with dots and class instances, and reaches no prototype', () => {
    class Person {}
    assert.deepEqual(withValues({ 'No.': 1, a: { c: 1 } }, ['No.', 'a.b'], [2, 3]), { 'No.': 2, a: { b: 3, c: 1 } });
    assert.ok(withValues(new Person(), ['a'], [1]) instanceof Person);
    withValues({}, ['__proto__.polluted'], [1]);
    assert.equal({}.polluted, undefined);
  });
});

describe('filling cells', () => {
  const parse = (text) => (Number.isNaN(+text) ? { problem: 'No number.' } : { value: +text });
  const fill = async (texts, range, check) => {
    const columns = ['a', 'b'].map((field) => ({ field, label: field.toUpperCase(), parse, check }));
    const sheet = { rowCount: 50, columns, rowAt: (id) => (id < 40 ? { id } : undefined), idOf: ({ id }) => id };
    const block = blockOf(texts, { top: 0, bottom: 0, left: 0, right: 0, ...range }, sheet);
    return (await patchesOf(block, sheet)).map(({ values }) => values.join());
  };

  it('repeats over a range that is a multiple, and else keeps its own size', async () => {
    assert.deepEqual(await fill([['1'], ['2']], { bottom: 3, right: 1 }), ['1,1', '2,2', '1,1', '2,2']);
    assert.deepEqual(await fill([['1'], ['2']], { bottom: 2 }), ['1', '2']);
  });

  it('says what does not fit, and which cell is wrong', async () => {
    await assert.rejects(fill([['1', '2']], { left: 1, right: 1 }), /2 columns, and there is room for 1/);
    await assert.rejects(fill([['1'], ['2']], { top: 49, bottom: 49 }), /2 rows, and there is room for 1/);
    await assert.rejects(fill([['1']], { bottom: 45 }), /Row 41 has not loaded/);
    await assert.rejects(fill([['1'], ['2', 'x']], {}), /B, row 2: No number\./);
  });

  it('checks against the row’s new values, and waits for slow checks a few at a time', async () => {
    await assert.rejects(
      fill([['5', '1']], {}, (value, row) => ({ value, problem: value < row.a && 'Low' })),
      /B, row 1/,
    );
    let [running, most] = [0, 0];
    const slow = async (value) => {
      most = Math.max(most, ++running);
      await flush();
      running--;
      return { value: value * 2 };
    };
    assert.deepEqual(await fill([['1']], { bottom: 39 }, slow), Array(40).fill('2'));
    assert.equal(most, 16);
  });
});

describe('CellRange', () => {
  it('keeps its anchor on a row, and ends when that row goes', async () => {
    const { view, ids } = setUp();
    const cursor = signal([0, 1]);
    const source = { ids, rowAt: (at) => view.rowAt(at), columnIds: () => ['a', 'b'], cursor: () => cursor.value };
    const range = new CellRange(source);
    range.hold();
    assert.equal(range.rectangle, undefined);
    cursor.value = [1, 0];
    view.update({ sort: [{ field: 'a', direction: 'desc' }] });
    await view.settled;
    assert.deepEqual(range.rectangle, { top: 1, bottom: 2, left: 0, right: 1 });
    view.update({ rows: view.allRows.slice(1) });
    await view.settled;
    assert.equal(range.rectangle, undefined);
  });
});
