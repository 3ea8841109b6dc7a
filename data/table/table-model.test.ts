import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { runSliced } from '../../core/slices.js';
import { HEADER, TableModel } from './table-model.js';

const rowsOf = (ids) => [...ids].map((id) => ({ id }));

async function table(ids, mode = 'multiple') {
  const model = new TableModel();
  model.selection.mode = mode;
  const settings = { rowKey: 'id', columns: [], sort: [], filters: {}, query: '', locale: 'en' };
  const update = (changes) => {
    model.update({ ...Object.assign(settings, changes) });
    return model.view.settled;
  };
  await update({ rows: rowsOf(ids) });
  const selected = () => model.selectedRows.map(({ id }) => id).join('');
  return { model, selection: model.selection, update, selected };
}

describe('TableModel', () => {
  it('extends a range from the anchor row, wherever sorting has put it', async () => {
    const { selection, update, selected } = await table('bdace');
    selection.pick(0);
    await update({ sort: [{ field: 'id', direction: 'asc' }] });
    selection.pick(3, { range: true });
    assert.equal(selected(), 'bcd');
    selection.pick(0, { range: true });
    assert.equal(selected(), 'ab');
    selection.pick(4, { toggle: true });
    selection.pick(0, { toggle: true });
    assert.equal(selected(), 'be');
    assert.equal(selection.pick(1), true);
    assert.equal(selection.pick(1), false);
  });

  it('keeps within its selection mode', async () => {
    const { selection, selected } = await table('abc');
    selection.selectAll();
    selection.mode = 'single';
    assert.equal(selected(), 'a');
    selection.pick(2, { range: true, toggle: true });
    assert.equal(selection.selectAll(), false);
    assert.equal(selected(), 'c');
    selection.mode = 'none';
    selection.pick(1);
    assert.equal(selected(), '');
  });

  it('selects all that match, and counts selected rows that a filter hides', async () => {
    const { model, selection, update, selected } = await table('abc');
    selection.selectAll();
    await update({ query: 'b' });
    assert.equal(model.hiddenCount, 2);
    selection.selectAll();
    assert.deepEqual([selected(), model.hiddenCount], ['b', 0]);
  });

  it('follows keys into new rows, and forgets those that have gone', async () => {
    const { model, update, selected } = await table('');
    model.select(rowsOf('ca'));
    await update({ rows: rowsOf('abc') });
    assert.equal(selected(), 'ca');
    model.cursorRow = 2;
    const rows = rowsOf('cb');
    await update({ rows });
    assert.equal(model.selectedRows[0], rows[0]);
    assert.equal(model.cursorRow, 0);
    await update({ rows: rowsOf('abc') });
    assert.equal(selected(), 'c');
    await update({ rows: rowsOf('ab') });
    assert.equal(model.cursorRow, 1);
    await update({ rows: [] });
    assert.equal(model.cursorRow, HEADER);
  });

  it('finds a repeated key', async () => {
    assert.equal(await runSliced((await table('abcb')).model.findRepeatedKey()), 'b');
    assert.equal(await runSliced((await table('abc')).model.findRepeatedKey()), undefined);
  });
});
