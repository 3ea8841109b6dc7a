import {
  centreOf,
  click,
  deep,
  doubleClick,
  drag,
  expect,
  expectAccessible,
  focusedElement,
  hover,
  mouseDown,
  mouseUp,
  press,
  record,
  textOf,
  until,
} from '../../../testing/index.js';
import { openMenus, row as menuRow } from '../../../testing/menu.js';
import {
  cellOf,
  columnsFor,
  focusHeader,
  labelsOf,
  linesOf,
  people,
  scrollerOf,
  showTable,
} from '../../../testing/table.js';
import '../index.js';

const FIELDS = ['id', 'name', 'salary'];
const show = (attributes = '', columns = columnsFor(FIELDS, 'width="150px" sortable')) =>
  showTable(`row-key="id" ${attributes}`, { rows: people() }, columns);
const box = (table, text) => cellOf(table, text).getBoundingClientRect();
const gripOf = (table, label) => cellOf(table, label).querySelector('[part=resize-handle]');

async function point(table, label) {
  await hover(cellOf(table, label));
  await table.settled;
}

async function pick(...labels) {
  for (const label of labels) await click(await until(() => menuRow(label)));
}

describe('g-table: column layout', () => {
  for (const [dir, sign, onward] of [
    ['ltr', 1, 'ArrowRight'],
    ['rtl', -1, 'ArrowLeft'],
  ]) {
    it(`resizes and moves by mouse without sorting, in ${dir}`, async () => {
      const table = await show(`dir="${dir}"`);
      const events = record(table, 'g-column-layout-change');
      await point(table, 'Name');
      const [x, y] = centreOf(gripOf(table, 'Name'));
      await drag([x, y], [x + sign * 40, y]);
      expect(cellOf(table, 'Grace').offsetWidth).to.equal(190);
      await drag(cellOf(table, 'ID'), [centreOf(cellOf(table, 'Salary'))[0] + sign * 30, y]);
      expect(linesOf(table)[0]).to.equal('Grace|5,200.5|1');
      expect(table.columnLayout).to.deep.equal([{ id: 'name', width: 190 }, { id: 'salary' }, { id: 'id' }]);
      expect([events.length, table.sort]).to.deep.equal([2, []]);
    });

    it(`resizes and moves by keys, in ${dir}`, async () => {
      const table = await show(`dir="${dir}"`);
      await focusHeader(table, 'ID');
      await press(`Alt+${onward}`, `Shift+${onward}`);
      expect([labelsOf(table), textOf(focusedElement()), focusedElement().offsetWidth]).to.deep.equal([
        'Name,ID,Salary',
        'ID',
        166,
      ]);
      expect(textOf(table)).to.include('ID: column 2 of 3');
    });

    it(`keeps frozen columns in view, and the cursor clear of them, in ${dir}`, async () => {
      const columns = columnsFor(['id', 'salary'], 'width="150px"') + columnsFor(['name'], 'width="100px" frozen');
      const table = await show(`dir="${dir}" style="width:300px"`, columns);
      const { x } = box(table, 'Grace');
      table.focus();
      await press('End');
      expect(Math.abs(scrollerOf(table).scrollLeft)).to.be.above(50);
      expect([box(table, 'Grace').x, box(table, 'Name').x]).to.deep.equal([x, x]);
      await press('Home', onward);
      expect(scrollerOf(table).scrollLeft).to.be.closeTo(0, 1);
    });
  }

  it('calls a drag off with Escape, and fits a column on a double click', async () => {
    const table = await show();
    await point(table, 'Name');
    const [x, y] = centreOf(gripOf(table, 'Name'));
    await hover([x, y]);
    await mouseDown();
    await hover([x - 60, y]);
    expect(cellOf(table, 'Grace').offsetWidth).to.equal(90);
    await press('Escape');
    await mouseUp();
    expect([cellOf(table, 'Grace').offsetWidth, table.columnLayout, table.sort]).to.deep.equal([150, [], []]);
    await doubleClick(gripOf(table, 'Name'));
    const cell = cellOf(table, 'Grace');
    expect(cell.offsetWidth).to.be.below(130);
    expect(cell.scrollWidth).to.equal(cell.clientWidth);
  });

  it('keeps the edge under the pointer among flexible columns', async () => {
    const table = await show('', columnsFor(FIELDS, 'width="1fr"'));
    await point(table, 'Name');
    const [x, y] = centreOf(gripOf(table, 'Name'));
    await drag([x, y], [x - 50, y]);
    expect(centreOf(gripOf(table, 'Name'))[0]).to.be.closeTo(x - 50, 2);
  });

  it('has a menu that sorts, freezes, hides, shows and resets', async () => {
    const table = await show();
    const leaked = record(table, 'change', 'input');
    await focusHeader(table, 'Name');
    await press('Alt+ArrowDown');
    await until(() => openMenus().length);
    await expectAccessible(table);
    await pick('Sort descending');
    expect([table.sort, textOf(focusedElement())]).to.deep.equal([[{ field: 'name', direction: 'desc' }], 'Name']);
    await click(cellOf(table, 'Salary'), { button: 'right' });
    await pick('Freeze');
    expect(labelsOf(table)).to.equal('Salary,ID,Name');
    await point(table, 'ID');
    await click(cellOf(table, 'ID').querySelector('[part=menu-button]'));
    await pick('Hide');
    expect([labelsOf(table), textOf(focusedElement())]).to.deep.equal(['Salary,Name', 'Name']);
    await press('Shift+F10');
    await pick('Columns', 'ID');
    expect(labelsOf(table)).to.equal('Salary,ID,Name');
    await press('Alt+ArrowDown');
    await pick('Reset columns');
    expect([labelsOf(table), table.columnLayout, leaked]).to.deep.equal(['ID,Name,Salary', [], []]);
  });

  it('takes a stored layout over what is declared, and offers no gesture when locked', async () => {
    const table = await show('lock-columns', columnsFor(['id'], 'hidden') + columnsFor(['name', 'salary']));
    expect(labelsOf(table)).to.equal('Name,Salary');
    table.columnLayout = JSON.parse('[{"id":"salary","width":99},{"id":"gone"},{"id":"id","hidden":false}]');
    await focusHeader(table, 'Salary');
    await press('Shift+ArrowRight');
    expect([labelsOf(table), cellOf(table, '980').offsetWidth]).to.deep.equal(['Salary,ID,Name', 99]);
    expect(deep('[part=resize-handle]', table)).to.equal(undefined);
    expect(() => (table.columnLayout = ['name'])).to.throw('must be a list');
  });

  it('scrolls when narrow, rather than cutting cells short', async () => {
    const rows = [{ city: 'Santiago de Chile', country: 'United Kingdom' }];
    const columns = columnsFor(['city'], 'width="3fr"') + columnsFor(['country'], 'width="30%"');
    const table = await showTable('style="width:180px"', { rows }, columns);
    for (const text of Object.values(rows[0])) {
      expect(cellOf(table, text).scrollWidth).to.equal(cellOf(table, text).clientWidth);
    }
  });
});
