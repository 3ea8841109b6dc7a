import { deep, deepAll, elementContract, expect, focusedElement, press, textOf, until } from '../../testing/index.js';
import { cellOf, columnsFor, focusHeader, linesOf, rowsOf, scrollerOf, showTable } from '../../testing/table.js';

const rows = [{ name: 'Pine', plan: 1, real: 2, note: 'x' }];
const COLUMNS = `${columnsFor(['name'])}<g-column-group label="Sales"><g-column-group label="Q1">
  ${columnsFor(['plan', 'real'], 'width="150px"')}</g-column-group>${columnsFor(['note'])}</g-column-group>`;
const groupsOf = (table) => deepAll('[part=column-group]', table);
const spansOf = (table) => groupsOf(table).map((cell) => `${textOf(cell)} ${cell.ariaColIndex}+${cell.ariaColSpan}`);

elementContract({
  tags: ['g-column-group'],
  load: () => Promise.all([import('../table/index.js'), import('./index.js')]),
  markup: `<g-table label="Sales">${COLUMNS}</g-table>`,
  async works({ $ }) {
    $('g-table').rows = rows;
    await $('g-table').settled;
    expect(spansOf($('g-table'))).to.deep.equal(['Sales 2+3', 'Q1 2+2']);
  },
});

describe('g-column-group', () => {
  it('stands over its columns, counts as a row, and names them in an export', async () => {
    const table = await showTable('', { rows }, COLUMNS);
    const [group, first, last] = [groupsOf(table)[1], cellOf(table, 'Plan'), cellOf(table, 'Real')].map((cell) =>
      cell.getBoundingClientRect(),
    );
    expect([group.left, group.right, group.bottom]).to.deep.equal([first.left, last.right, first.top]);
    const indexes = [
      deep('[part=header]', table).ariaRowIndex,
      rowsOf(table)[0].ariaRowIndex,
      scrollerOf(table).ariaRowCount,
    ];
    expect(indexes).to.deep.equal(['3', '4', '4']);
    table.querySelector('g-column-group').label = 'Costs';
    await until(() => spansOf(table)[0] === 'Costs 2+3');
    expect(table.toCsv()).to.include('Name,Costs – Q1 – Plan,Costs – Q1 – Real,Costs – Note');
  });

  it('follows columns that are moved or hidden', async () => {
    const table = await showTable('', { rows }, COLUMNS);
    await focusHeader(table, 'Name');
    await press('Shift+ArrowRight', 'ArrowUp');
    expect([linesOf(table), textOf(focusedElement())]).to.deep.equal([['1|Pine|2|x'], 'Name']);
    expect(spansOf(table)).to.deep.equal(['Sales 1+1', 'Sales 3+2', 'Q1 1+1', 'Q1 3+1']);
    table.columnLayout = ['plan', 'real'].map((id) => ({ id, hidden: true }));
    await table.settled;
    expect(spansOf(table)).to.deep.equal(['Sales 2+1']);
  });
});
