import { click, drag, expect, hover, mouseDown, mouseUp, press, record, until } from '../../../testing/index.js';
import { cellAt, historyOf, noticeOf, showEditable, valuesOf } from '../../../testing/table-editing.js';

const COLUMNS = `<g-column field="id"></g-column><g-column field="name" editable required></g-column>
  <g-column field="plan" editable></g-column><g-column field="real" editable></g-column>`;
const rows = ['Pine', 'Oak', 'Elm', 'Ash', 'Yew', 'Fir'].map((name, id) => ({
  id,
  name,
  plan: id < 2 ? id * 10 + 10 : 0,
  real: 1,
}));
const show = (beside) => showEditable({ columns: COLUMNS, rows, beside });

function handleOf(cell) {
  const { right, bottom } = cell.getBoundingClientRect();
  return [Math.round(right - 4), Math.round(bottom - 4)];
}

describe('g-table: fill', () => {
  it('continues a range by its handle, as one step that can be undone', async () => {
    const table = await show();
    const events = record(table, 'g-edit');
    await drag(cellAt(table, 0, 0), cellAt(table, 1, 2));
    expect(table.state.range).to.deep.equal({ count: 6, sum: 31, average: 7.75 });
    await drag(handleOf(cellAt(table, 1, 2)), cellAt(table, 3, 2));
    await until(() => valuesOf(table, 'plan').join() === '10,20,30,40,0,0');
    expect(valuesOf(table, 'name').join()).to.equal('Pine,Oak,Pine,Oak,Yew,Fir');
    expect([events[0].detail.cause, historyOf(table), table.state.range.count]).to.deep.equal(['fill', ['Fill'], 12]);
    await press('Control+z');
    await until(() => valuesOf(table, 'plan').join() === '10,20,0,0,0,0');
    await click(cellAt(table, 0, 0));
    expect(table.state.range).to.equal(null);
  });

  it('fills nothing if one cell is refused, or after Escape', async () => {
    const table = await show();
    table.querySelector('[field=plan]').validate = (plan) => (plan > 40 ? 'Too much.' : undefined);
    await drag(cellAt(table, 0, 2), cellAt(table, 1, 2));
    await hover(handleOf(cellAt(table, 1, 2)));
    await mouseDown();
    await hover(cellAt(table, 3, 2));
    await press('Escape');
    await mouseUp();
    expect(table.state.range.count).to.equal(2);
    await drag(handleOf(cellAt(table, 1, 2)), cellAt(table, 4, 2));
    await until(() => noticeOf(table).startsWith('Nothing was filled. Plan, row 5'));
    expect(table.rows).to.equal(rows);
  });

  it('goes sideways and upwards', async () => {
    const table = await show();
    await click(cellAt(table, 1, 2));
    await drag(handleOf(cellAt(table, 1, 2)), cellAt(table, 1, 3));
    await until(() => table.rows[1].real === 20);
    await drag(handleOf(cellAt(table, 1, 3)), cellAt(table, 0, 3));
    await until(() => table.rows[0].real === 20 && table.rows[0].plan === 20);
  });

  it('passes over the rows of groups', async () => {
    const table = await show();
    table.rows = rows.map((row) => ({ ...row, real: row.id < 2 ? 1 : 2 }));
    table.groupBy = ['real'];
    await table.expandAll();
    await drag(cellAt(table, 1, 2), cellAt(table, 2, 2));
    await drag(handleOf(cellAt(table, 2, 2)), cellAt(table, 5, 2));
    await until(() => valuesOf(table, 'plan').join() === '10,20,30,40,0,0');
    await click(cellAt(table, 4, 1));
    await press('Control+d');
    await until(() => valuesOf(table, 'name').join() === 'Pine,Oak,Oak,Ash,Yew,Fir');
  });

  it('copies downwards with Mod+D, unless the page has that shortcut', async () => {
    const table = await show('<g-action name="duplicate" label="Duplicate"></g-action>');
    await click(cellAt(table, 1, 1));
    await press('Control+d', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Control+d');
    await until(() => valuesOf(table, 'name').join() === 'Pine,Pine,Elm,Elm,Elm,Fir');
    const action = Object.assign(table.parentElement.querySelector('g-action'), { shortcut: 'Mod+D' });
    const runs = record(action, 'g-action');
    await press('ArrowDown', 'Control+d');
    await until(() => runs.length);
    expect(table.rows[5].name).to.equal('Fir');
  });
});
