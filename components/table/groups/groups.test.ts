import {
  afterTest,
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  expectErrors,
  focusedElement,
  press,
  stubFetch,
  textOf,
  until,
} from '../../../testing/index.js';
import { persistKey } from '../../../testing/layout.js';
import { row as menuRow } from '../../../testing/menu.js';
import { cellAt, enter, showEditable } from '../../../testing/table-editing.js';
import { cellOf, focusHeader, scrollerOf, showTable } from '../../../testing/table.js';

const SALES = [
  { id: 1, item: 'Bolt', area: 'North', shop: 'Dock', paid: 0.1 },
  { id: 2, item: 'Nut', area: 'South', shop: 'Mill', paid: 1200 },
  { id: 3, item: 'Pin', area: 'North', shop: 'Mill', paid: 0.2 },
  { id: 4, item: 'Rod', area: null, shop: 'Dock', paid: 7 },
];
const COLUMNS = `<g-column field="item" editable></g-column><g-column field="area" editable></g-column>
  <g-column field="paid" aggregate="sum" sortable editable></g-column>`;

const show = (attributes, properties = {}) =>
  showEditable({ attributes: `row-key="id" ${attributes}`, columns: COLUMNS, rows: SALES, ...properties });
const lineOf = (row) => [...row.children].map(textOf).filter(Boolean).join('|');
const rowsOf = (table) => deepAll('.rows > [role=row]', table);
const linesOf = (table) => rowsOf(table).map(lineOf);
const totalsOf = (table) => deep('[part=totals]', table);
const idsOf = (rows) => rows.map(({ id }) => id);
const focused = () => textOf(focusedElement());

async function pressIn(table, ...keys) {
  await press(...keys);
  await table.settled;
}

async function showOpen(...settings) {
  const table = await show(...settings);
  await table.expandAll();
  return table;
}

describe('g-table: groups', () => {
  it('is a treegrid of closed groups, whose rows still count, and a plain grid again without them', async () => {
    const table = await show('group-by="area shop" totals');
    expect(linesOf(table)).to.deep.equal(['North 2|0.3', 'South 1|1,200', 'Area: (Empty) 1|7']);
    expect([idsOf(table.viewRows), table.state.count]).to.deep.equal([[1, 3, 2, 4], 4]);
    expect(table.toCsv().trim().split('\r\n')).to.have.length(5);
    await table.expand(3);
    const standings = () =>
      rowsOf(table).map((it) => `${it.ariaLevel} ${it.ariaPosInSet}/${it.ariaSetSize} ${it.ariaExpanded}`);
    expect(standings().join()).to.equal('1 1/3 true,2 1/2 false,2 2/2 true,3 1/1 null,1 2/3 false,1 3/3 false');
    expect([scrollerOf(table).role, scrollerOf(table).ariaRowCount]).to.deep.equal(['treegrid', '8']);
    await expectAccessible(table);
    table.groupBy = [];
    await table.settled;
    expect([scrollerOf(table).role, linesOf(table)[0], deep('[aria-level], [aria-expanded]', table)]).to.deep.equal([
      'grid',
      'Bolt|North|0.1',
      undefined,
    ]);
  });

  it('opens and closes by mouse and by the keys of a treegrid, from right to left too', async () => {
    const table = await show('group-by="area" dir="rtl"');
    await click(cellAt(table, 0, 2));
    await pressIn(table, 'Enter', 'Home');
    const seen = [];
    for (const key of ['ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowRight', '*']) {
      await pressIn(table, key);
      seen.push(`${focused()} of ${rowsOf(table).length}`);
    }
    expect(seen).to.deep.equal(['North 2 of 5', 'Bolt of 5', 'North 2 of 5', 'North 2 of 3', 'North 2 of 7']);
    await click(cellOf(table, 'Nut'));
    await table.collapseAll();
    expect([focused(), idsOf(table.selection)]).to.deep.equal(['South 1', [2]]);
  });

  it('selects a whole group by its checkbox or Space, and shows when only some of it is selected', async () => {
    const table = await show('group-by="area" selection-mode="multiple" checkboxes');
    const box = (row) => cellAt(table, row, 0).querySelector('input');
    await table.expand(1);
    await click(box(1));
    expect([box(0).indeterminate, rowsOf(table)[0].ariaSelected]).to.deep.equal([true, 'false']);
    await click(box(0));
    expect([box(0).checked, rowsOf(table)[0].ariaSelected, idsOf(table.selection)]).to.deep.equal([
      true,
      'true',
      [1, 3],
    ]);
    await pressIn(table, 'Space');
    expect(table.selection).to.deep.equal([]);
    await click(box(2));
    await click(box(3), { holding: 'Shift' });
    expect(idsOf(table.selection)).to.deep.equal([3, 2]);
    await click(deep('[part=header] input', table));
    expect([table.selection.length, deep('[part=header] input', table).checked]).to.deep.equal([4, true]);
  });

  it('orders groups by an aggregate, and follows updateRows and a search with the totals', async () => {
    const table = await show('group-by="area" totals');
    await table.expand(2);
    table.sort = [{ field: 'paid', direction: 'desc' }];
    table.updateRows([{ ...SALES[3], paid: 5000 }]);
    await table.settled;
    expect(linesOf(table)).to.deep.equal(['Area: (Empty) 1|5,000', 'South 1|1,200', 'Nut|South|1,200', 'North 2|0.3']);
    expect(lineOf(totalsOf(table))).to.equal('Total|6,200.3');
    table.query = 'north';
    await table.settled;
    expect([linesOf(table), table.state.totals]).to.deep.equal([['North 2|0.3'], { paid: 0.3 }]);
  });

  it('moves an edited row to its new group, which opens, and takes the focus along', async () => {
    for (const rowKey of ['id', '']) {
      const table = await show('group-by="area" totals', { rowKey });
      await click(cellAt(table, 0, 0));
      await enter(table, 1, 1, 'South');
      await table.settled;
      expect(linesOf(table).slice(0, 4)).to.deep.equal([
        'North 1|0.2',
        'Pin|North|0.2',
        'South 2|1,200.1',
        'Bolt|South|0.1',
      ]);
      expect(focusedElement()).to.equal(cellAt(table, 3, 1));
      await enter(table, 1, 2, '5');
      await table.settled;
      expect([lineOf(totalsOf(table)), focusedElement()]).to.deep.equal(['Total|1,212.1', cellAt(table, 3, 2)]);
      table.parentElement.remove();
    }
  });

  it('keeps the groups around the rows in view, clear of the focused row, as the totals are', async () => {
    const rows = Array.from({ length: 60 }, (_, id) => ({
      id,
      item: `Item ${id}`,
      area: 'North',
      shop: id < 30 ? 'Dock' : 'Mill',
    }));
    const table = await showOpen('group-by="area shop" totals style="height: 260px"', { rows });
    const stuck = () => deepAll('.stuck > *', table);
    const edge = (element, side) => element.getBoundingClientRect()[side];
    await table.scrollToRow(50);
    await table.settled;
    table.focus();
    expect(edge(focusedElement(), 'bottom')).to.be.closeTo(edge(totalsOf(table), 'top'), 1.5);
    await pressIn(table, 'PageUp');
    expect(stuck().map(lineOf)).to.deep.equal(['North 60', 'Mill 30']);
    expect(edge(stuck()[0], 'top')).to.be.closeTo(edge(deep('[part=header]', table), 'bottom'), 1.5);
    expect(edge(focusedElement(), 'top')).to.be.closeTo(edge(stuck()[1], 'bottom'), 1.5);
    await click(stuck()[1].firstChild);
    await table.settled;
    expect([focused(), focusedElement().ariaExpanded]).to.deep.equal(['Mill 30', 'false']);
  });

  it('is chosen in the menu of a column and remembered, and older settings still open', async () => {
    const key = persistKey();
    const stored =
      '{"version":1,"data":{"columnLayout":[{"id":"item","hidden":true}],"sort":[{"field":"paid","direction":"desc"}]}}';
    localStorage.setItem(`guiraffe:table:${key}`, stored);
    const table = await show(`persist="${key}" group-by="shop"`);
    expect(linesOf(table)).to.deep.equal(['Mill 2|1,200.2', 'Dock 2|7.1']);
    const changes = [];
    table.addEventListener('g-group-change', ({ detail }) => changes.push(detail.groupBy));
    await focusHeader(table, 'Area');
    await pressIn(table, 'Alt+ArrowDown');
    await click(await until(() => menuRow('Add to grouping')));
    await until(() => changes.length);
    expect(changes).to.deep.equal([['shop', 'area']]);
    expect((await show(`persist="${key}" group-by="shop"`)).groupBy).to.deep.equal(['shop', 'area']);
  });

  it('prints the groups and the totals', async () => {
    const table = await show('group-by="area" totals');
    await table.expand(2);
    afterTest(() => dispatchEvent(new Event('afterprint')));
    const printout = await until(() => dispatchEvent(new Event('beforeprint')) && deep('.printout', table));
    const lines = [...printout.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));
    expect(lines.slice(1)).to.deep.equal([
      'South (1)||1,200',
      'Nut|South|1,200',
      'Area: (Empty) (1)||7',
      'Total||1,207.3',
    ]);
  });

  it('takes a field with spaces, and reports what cannot be grouped or aggregated', async () => {
    const spaced = await show('group-by="Sales area"', { columns: '', rows: [{ id: 1, 'Sales area': 'West' }] });
    expect([spaced.groupBy, linesOf(spaced)]).to.deep.equal([['Sales area'], ['West 1']]);
    await show('group-by="aera"', { columns: '<g-column field="paid" aggregate="avg"></g-column>' });
    await show('group-by="area" children="parts"');
    const paged = await show('group-by="area"', { dataSource: () => ({ rows: SALES, total: 4 }) });
    expect(rowsOf(paged)).to.have.length(4);
    await expectErrors(
      'Unknown aggregate "avg"',
      'Did you mean "area"?',
      'combined with "children"',
      'combined with paging',
    );
  });
});

describe('g-table: totals', () => {
  it('is reached and left by the keys, without a tab stop of its own', async () => {
    const table = await show('totals');
    await click(cellOf(table, 'Rod'));
    const seen = [];
    for (const key of ['ArrowDown', 'End', 'ArrowUp', 'Control+Home', 'Control+End', 'Tab']) {
      await pressIn(table, key);
      seen.push(focused());
    }
    expect(seen).to.deep.equal(['Total', '1,207.3', '7', 'Bolt', '1,207.3', 'After']);
    expect([totalsOf(table).ariaRowIndex, scrollerOf(table).ariaRowCount]).to.deep.equal(['6', '6']);
  });

  it('writes figures as the cells of a file are written, and marks one that leaves cells out', async () => {
    stubFetch(() => new Response('id,paid,weight\n1,"$1,150.00",1\n2,$0.50,1\n3,$2.00,2\n4,$1.00,n/a'));
    const columns = ['id" aggregate="count', 'paid" aggregate="sum', 'weight" aggregate="average']
      .map((rest) => `<g-column field="${rest}"></g-column>`)
      .join('');
    const table = await showTable('totals src="/sales.csv"', {}, columns);
    expect(lineOf(totalsOf(table))).to.equal('Total Count 4|$1,153.50|Avg * 1.33');
    expect(deep('[role=img]', totalsOf(table)).ariaLabel).to.equal('Cells that cannot be read and are left out: 1');
  });

  it("shows a paged answer's totals, and those of the next answer after a search", async () => {
    stubFetch(({ url }) => Response.json({ rows: SALES, total: 4, totals: { paid: /q=/.test(url) ? 5 : '9100.5' } }));
    const table = await showTable('totals src="/sales" paging="server"', {}, COLUMNS);
    expect([lineOf(totalsOf(table)), table.state.totals]).to.deep.equal(['Total|9,100.5', { paid: '9100.5' }]);
    table.query = 'bolt';
    await table.settled;
    expect(lineOf(totalsOf(table))).to.equal('Total|5');
  });
});
