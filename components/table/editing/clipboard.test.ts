import {
  click,
  deepAll,
  drag,
  expect,
  hover,
  mouseDown,
  mouseUp,
  press,
  record,
  stubFetch,
  until,
} from '../../../testing/index.js';
import {
  cellAt,
  copied,
  historyOf,
  noticeOf,
  paste,
  showEditable,
  staff,
  valuesOf,
} from '../../../testing/table-editing.js';
import { numbered, scrollerOf } from '../../../testing/table.js';

const rangeSize = (table) => deepAll('[role=gridcell][aria-selected=true]', table).length;

describe('g-table ranges and clipboard', () => {
  it('copies a cell, and ranges made with keys, Shift and a drag', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 1));
    expect(await copied(table)).to.equal('Grace');
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    expect(await copied(table)).to.equal('Grace\t5200.5\nAda\t980');
    await click(cellAt(table, 2, 0), { holding: 'Shift' });
    expect(rangeSize(table)).to.equal(6);
    await press('Escape');
    expect(rangeSize(table)).to.equal(0);
    await drag(cellAt(table, 2, 4), cellAt(table, 1, 2));
    expect(await copied(table)).to.equal('980\t2021-06-01\tFALSE\n-7\t\tTRUE');
    await press('Control+a');
    expect(rangeSize(table)).to.equal(15);
    await press('ArrowDown');
    expect(rangeSize(table)).to.equal(0);
  });

  it('calls a drag off on Escape', async () => {
    const table = await showEditable();
    await hover(cellAt(table, 0, 1));
    await mouseDown();
    await hover(cellAt(table, 1, 2));
    expect(rangeSize(table)).to.equal(4);
    await press('Escape');
    await mouseUp();
    expect([rangeSize(table), await copied(table)]).to.eql([0, 'Grace']);
  });

  it('scrolls while a drag is past the edge', async () => {
    const table = await showEditable({ rows: numbered(500) });
    await hover(cellAt(table, 0, 1));
    await mouseDown();
    await hover([200, table.getBoundingClientRect().bottom + 30]);
    await until(() => scrollerOf(table).scrollTop > 300);
    await mouseUp();
    expect(await copied(table)).to.match(/^Row 0\n(.*\n){15}/);
  });

  it('copies the selected rows of a table that cannot be edited', async () => {
    const table = await showEditable({ attributes: 'selection-mode="multiple"', columns: '', rows: numbered(3) });
    await click(cellAt(table, 2, 1));
    await table.settled;
    await click(cellAt(table, 0, 1), { holding: 'Control' });
    expect(await copied(table)).to.equal('0\tRow 0\n2\tRow 2');
  });

  it('pastes from Windows Excel as one step, and leaves the cell below alone', async () => {
    const table = await showEditable();
    const events = record(table, 'g-edit');
    await click(cellAt(table, 0, 1));
    await paste('Bo\t1,234.5\t3/4/2024\tFALSE\r\n"Cy\t""C"""\t\t\tyes\r\n');
    expect(table.rows).to.eql([
      { id: 1, name: 'Bo', pay: 1234.5, start: '2024-03-04', active: false },
      { id: 2, name: 'Cy\t"C"', pay: null, start: null, active: true },
      staff()[2],
    ]);
    expect(historyOf(table)).to.eql(['Paste']);
    await press('Control+z');
    expect(table.rows).to.eql(staff());
    expect(events.map(({ detail }) => detail.cause)).to.eql(['paste', 'undo']);
  });

  it('shifts nothing when the first cell is empty, and fills a range with one value', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 2));
    await paste('\t2024-03-04');
    expect(table.rows[0]).to.include({ pay: null, start: '2024-03-04' });
    await press('Shift+ArrowDown');
    await paste('−5');
    expect(valuesOf(table, 'pay')).to.eql([-5, -5, -7]);
  });

  it('pastes nothing if a cell is wrong, read-only or missing, and says which', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 0));
    for (const [text, reason] of [
      ['1\tBo\t1\n2\tCy\t1,23', 'Pay, row 2: '],
      ['1\tBo\t1\t13/4/2024', 'Start, row 1: '],
      ['1\t', 'Name, row 1: Name is required.'],
      ['9\tBo', 'ID, row 1: This cell cannot be changed.'],
      ['1\n2\n3\n4', 'It has 4 rows, and there is room for 3.'],
      ['\t'.repeat(1_000_000), 'The limit is 1,000,000 cells'],
    ]) {
      await paste(text);
      await until(() => noticeOf(table).includes(`Nothing was pasted. ${reason}`), reason);
      expect(table.rows).to.eql(staff());
    }
  });

  it('reads pasted values by the locale', async () => {
    const table = await showEditable();
    await click(cellAt(table, 0, 2));
    for (const [lang, text, pay, start] of [
      ['de-DE', '1.234,5\t4. März 2024', 1234.5, '2024-03-04'],
      ['fr-FR', '1\u202f234,6\t2024-03-05', 1234.6, '2024-03-05'],
      ['en-GB', '１２３４．７\t3/4/2024', 1234.7, '2024-04-03'],
      ['de-CH', '1’234.8\t4.3.24', 1234.8, '2024-03-04'],
      ['ar-EG', '١٢٣٫٥\t2024-03-06', 123.5, '2024-03-06'],
      ['ja-JP', '+5\t2024年3月4日', 5, '2024-03-04'],
    ]) {
      table.lang = lang;
      await table.settled;
      await paste(text);
      expect(table.rows[0], lang).to.include({ pay, start });
    }
  });

  it('keeps formulas as text on the way out, and gets every kind of value back', async () => {
    const source = { name: '=1+1', note: 'a\tb\nc', share: -0.07, at: '2024-03-04T14:30', pay: -0.5 };
    const table = await showEditable({
      attributes: 'row-key="id" lang="de"',
      columns: Object.keys(source)
        .map(
          (field) =>
            `<g-column field="${field}" editable ${field === 'share' ? 'transform="percent"' : ''}></g-column>`,
        )
        .join(''),
      rows: [{ id: 1, ...source }, { id: 2 }],
    });
    await click(cellAt(table, 0, 0));
    await press('Shift+End');
    expect(await copied(table)).to.match(/^'=1\+1\t"a\tb\nc"\t-7\s%\t2024-03-04 14:30\t-0,5$/);
    await press('ArrowDown', 'Home', 'Control+v');
    expect(table.rows[1]).to.eql({ id: 2, ...source });
  });

  it('clears with Delete and cut, unless a value is required', async () => {
    const table = await showEditable();
    await drag(cellAt(table, 0, 1), cellAt(table, 1, 2));
    await press('Delete');
    expect(noticeOf(table)).to.equal('Nothing was cleared. Name, row 1: Name is required.');
    await drag(cellAt(table, 0, 2), cellAt(table, 1, 2));
    await press('Delete');
    await click(cellAt(table, 2, 2));
    expect(await copied(table, 'x')).to.equal('-7');
    expect([valuesOf(table, 'pay'), noticeOf(table)]).to.eql([[null, null, null], '']);
  });

  it('replaces an invalid draft in a cell that it pastes over', async () => {
    const table = await showEditable();
    await click(cellAt(table, 1, 2));
    await press('x', 'Enter');
    await click(cellAt(table, 0, 2));
    await paste('1\n2');
    expect([valuesOf(table, 'pay'), deepAll('[part=editor]', table).length]).to.eql([[1, 2, -7], 0]);
  });

  it('stores each pasted row with an action that reloads', async () => {
    let stored = staff();
    stubFetch(async (request) => {
      const row = request.method === 'PUT' && (await request.json());
      stored = stored.map((other) => (other.id === row.id ? row : other));
      return Response.json(stored);
    });
    const table = await showEditable({
      attributes: 'row-key="id" src="/api/staff" edit-action="store"',
      beside: `<g-action name="store" request="PUT /api/staff/{payload.id}" then="reload"></g-action>
        <g-action name="reload" command="reload" commandfor="staff"></g-action>`,
    });
    await click(cellAt(table, 0, 2));
    await paste('1\n2\n3');
    await until(() => `${valuesOf(table, 'pay')} ${stored.map(({ pay }) => pay)}` === '1,2,3 1,2,3');
    await press('Control+z');
    await until(() => !historyOf(table).length);
    expect([stored, table.rows]).to.eql([staff(), staff()]);
  });

  it('offers a paste again that could not be stored', async () => {
    const table = await showEditable();
    table.addEventListener('g-edit', ({ detail }) => detail.waitUntil(Promise.reject(new Error('Offline'))), {
      once: true,
    });
    await click(cellAt(table, 0, 2));
    await paste('1\n2');
    expect([noticeOf(table), table.rows]).to.eql(['2 rows were not saved. Offline', staff()]);
    await click(deepAll('[part=edit-notice] button', table)[0]);
    expect(valuesOf(table, 'pay')).to.eql([1, 2, -7]);
  });

  it('keeps a range through a paste, unless that brings other rows between its ends', async () => {
    const table = await showEditable({ sort: [{ field: 'name', direction: 'asc' }] });
    await click(cellAt(table, 0, 1));
    await press('Shift+ArrowDown');
    await paste('Bolt\nAxle');
    expect(rangeSize(table)).to.equal(2);
    await paste('Bolt\nZinc');
    expect([valuesOf(table, 'name'), rangeSize(table)]).to.eql([['Grace', 'Zinc', 'Bolt'], 0]);
  });

  it('copies and pastes past the rows of groups, and copies those if there are no others', async () => {
    const columns = '<g-column field="name" editable></g-column><g-column field="pay" aggregate="sum"></g-column>';
    const table = await showEditable({ attributes: 'row-key="id" group-by="active"', columns });
    await click(cellAt(table, 0, 0));
    await press('Enter', 'Shift+ArrowDown', 'Shift+End');
    expect([await copied(table), rangeSize(table)]).to.deep.equal(['Active: No\t980\nActive: Yes\t5193.5', 4]);
    await paste('x');
    expect(noticeOf(table)).to.equal('Nothing was pasted. This cell cannot be changed.');
    await table.expandAll();
    await click(cellAt(table, 1, 0));
    await click(cellAt(table, 3, 0), { holding: 'Shift' });
    expect(await copied(table)).to.equal('Ada\nGrace');
    await paste('Bolt\nNut');
    expect(valuesOf(table, 'name')).to.deep.equal(['Nut', 'Bolt', 'Alan']);
  });
});
