import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  doubleClick,
  elementContract,
  expect,
  expectErrors,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import {
  cellOf,
  headersOf,
  isInView,
  linesOf,
  numbered,
  people,
  rowsOf,
  scrollerOf,
  showTable,
} from '../../testing/table.js';

const COLUMNS = `<g-column field="name" sortable></g-column><g-column field="salary" label="Pay" type="number" sortable></g-column>`;

elementContract({
  tags: ['g-table', 'g-column'],
  load: () => import('./index.js'),
  markup: `<g-table label="People" row-key="id">${COLUMNS}</g-table>`,
  prepare: ({ $ }) => Object.assign($('g-table'), { rows: people(), selection: [{ id: 4 }] }),
  async works({ $ }) {
    await click(cellOf($('g-table'), 'Grace'));
    await press('ArrowDown');
    expect($('g-table').selected.name).to.equal('ada');
  },
});

const names = (rows) => rows.map(({ name }) => name).join();
const focused = () => textOf(focusedElement());
const multiple = (rows = people()) => showTable('row-key="id" selection-mode="multiple"', { rows }, COLUMNS);

describe('g-table: columns', () => {
  it('infers them, and formats cells for the language', async () => {
    const rows = [{ fullName: '<b>Ada</b>', pay: 1234.5, start: '2024-03-04', active: true }];
    const table = await showTable('', { rows });
    expect(headersOf(table).map(textOf)).to.deep.equal(['Full name', 'Pay', 'Start', 'Active']);
    expect(linesOf(table)).to.deep.equal(['<b>Ada</b>|1,234.5|Mar 4, 2024|']);
    expect(deep('[role=img]', table).ariaLabel).to.equal('Yes');
    expect(getComputedStyle(cellOf(table, '1,234.5')).textAlign).to.equal('right');
    table.lang = 'de';
    await until(() => cellOf(table, '1.234,5'));
  });

  it('follows its g-column children', async () => {
    const table = await showTable('', { rows: people() }, COLUMNS);
    table.firstChild.label = 'Who';
    table.firstChild.width = '25%';
    table.lastChild.remove();
    table.prepend(Object.assign(document.createElement('g-column'), { field: 'id', width: '90px' }));
    await settle();
    expect(headersOf(table).map(textOf)).to.deep.equal(['ID', 'Who']);
    expect(linesOf(table)[0]).to.equal('1|Grace');
    expect(cellOf(table, '1').offsetWidth).to.equal(90);
    expect(cellOf(table, 'Grace').offsetWidth).to.be.closeTo(scrollerOf(table).clientWidth / 4, 1);
  });

  it('shows a cell of another type as written, and marks it', async () => {
    const table = await showTable('', { rows: [{ name: 'Ada', salary: 'n/a' }] }, COLUMNS);
    expect(cellOf(table, 'n/a').ariaInvalid).to.equal('true');
    table.rows = [{ name: 'Ada', salary: 5 }];
    await table.settled;
    expect(cellOf(table, '5').ariaInvalid).to.equal(null);
  });

  it('names mistakes', async () => {
    const table = await showTable(
      'row-key="di"',
      { rows: people() },
      '<g-column field="nmae" width="wide"></g-column>',
    );
    await expectErrors('Bad width "wide"', 'Unknown row-key "di". Did you mean "id"?', 'Did you mean "name"?');
    expect(() => (table.rows = 'people')).to.throw('must be an array');
    expect(() => (table.sort = 'name')).to.throw('must be a list');
    const twins = await showTable('row-key="id"', { rows: [...people(), { id: 1 }] });
    await click(cellOf(twins, 'ada'));
    await expectErrors('several rows have "1"');
  });
});

describe('g-table: sorting and filtering', () => {
  it('sorts by a click or a key on a header, and leaves the rows alone', async () => {
    const table = await multiple(Object.freeze(people()));
    const events = record(table, 'g-sort-change');
    const order = async () => (await table.settled, names(table.viewRows));
    await click(cellOf(table, 'Name'));
    expect(await order()).to.equal('ada,Alan,Émile,Grace');
    expect(cellOf(table, 'Name').ariaSort).to.equal('ascending');
    await press('ArrowRight', 'Enter', 'Space');
    expect(await order()).to.equal('Alan,Grace,ada,Émile');
    expect(linesOf(table)[0]).to.equal('Alan|12,000');
    await click(cellOf(table, 'Name'), { holding: 'Shift' });
    expect(events.at(-1).detail.sort).to.deep.equal([
      { field: 'salary', direction: 'desc' },
      { field: 'name', direction: 'asc' },
    ]);
    table.sort = [];
    expect(await order()).to.equal('Grace,ada,Émile,Alan');
    expect(events).to.have.length(4);
  });

  it('filters, and says what that hides', async () => {
    const table = await multiple();
    Object.assign(table, { selection: [{ id: 1 }], filters: { name: 'L' } });
    await table.settled;
    expect(names(table.viewRows)).to.equal('Émile,Alan');
    expect([table.state.count, scrollerOf(table).ariaRowCount]).to.deep.equal([2, '3']);
    expect(textOf(table)).to.include('1 selected row is hidden');
    table.query = 'zzz';
    await table.settled;
    expect(textOf(table)).to.include('Nothing matches');
  });
});

describe('g-table: selection', () => {
  it('takes clicks with Ctrl and Shift, and tells of the user’s changes alone', async () => {
    const table = await multiple();
    const events = record(table, 'g-selection-change');
    await click(cellOf(table, 'ada'));
    await click(cellOf(table, 'ada'));
    await click(cellOf(table, 'Alan'), { holding: 'Shift' });
    await click(cellOf(table, 'Émile'), { holding: 'Control' });
    expect(events.map(({ detail }) => names(detail.selection))).to.deep.equal(['ada', 'ada,Émile,Alan', 'ada,Alan']);
    expect(
      rowsOf(table)
        .map((row) => row.ariaSelected)
        .join(),
    ).to.equal('false,true,false,true');
    table.selection = [{ id: 1 }];
    expect(table.selected).to.equal(table.rows[0]);
    expect(events).to.have.length(3);
  });

  it('takes keys', async () => {
    const table = await multiple();
    table.focus();
    await press('Shift+ArrowDown', 'Control+ArrowDown', 'Control+ArrowDown', 'Space');
    expect(names(table.selection)).to.equal('Grace,ada,Alan');
    await press('ArrowUp');
    expect(names(table.selection)).to.equal('Émile');
    await press('Control+a');
    expect(table.state.selection).to.have.length(4);
  });

  it('is absent in mode none', async () => {
    const table = await showTable('selection-mode="none"', { rows: people() });
    await click(cellOf(table, 'ada'));
    expect([table.selected, rowsOf(table)[1].ariaSelected]).to.deep.equal([null, null]);
  });

  it('runs the action with the row on Enter, having selected it', async () => {
    const { runs } = testAction({ name: 'open' });
    const table = await showTable('action="open"', { rows: people() });
    table.focus();
    await press('Enter', 'Control+ArrowDown', 'Enter');
    expect(names(runs.map(({ payload }) => payload))).to.equal('Grace,ada');
    expect(table.selected.name).to.equal('ada');
  });

  it('runs the action on a double click', async () => {
    const { runs } = testAction({ name: 'open' });
    await doubleClick(cellOf(await showTable('action="open"', { rows: people() }), 'ada'));
    expect(names(runs.map(({ payload }) => payload))).to.equal('ada');
  });
});

describe('g-table: focus', () => {
  it('is one tab stop, and moves as a grid does', async () => {
    const table = await showTable('', { rows: numbered(1000) });
    table.previousSibling.focus();
    const visited = [];
    for (const key of ['Tab', 'End', 'ArrowUp', 'ArrowDown', 'PageDown', 'Control+End', 'Home', 'Tab', 'Shift+Tab']) {
      await press(key);
      visited.push(focused());
    }
    expect(visited).to.deep.equal(['0', 'Row 0', 'Name', 'Row 0', 'Row 11', 'Row 999', '999', 'After', '999']);
    expect(isInView(table, '999')).to.equal(true);
    expect(focusedElement().parentElement.ariaRowIndex).to.equal('1001');
    await press('Control+Home', 'Shift+Tab');
    expect(focused()).to.equal('Before');
  });

  for (const [dir, key] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`scrolls sideways to the focused cell, in ${dir}`, async () => {
      const columns = ['id', 'name', 'salary'].map((field) => `<g-column field="${field}" width="200px"></g-column>`);
      const table = await showTable(`dir="${dir}" style="width:300px"`, { rows: people() }, columns.join(''));
      table.focus();
      await press(key, key);
      expect(focused()).to.equal('5,200.5');
      const [cell, frame] = [focusedElement(), table].map((element) => element.getBoundingClientRect());
      expect([cell.left >= frame.left, cell.right <= frame.right]).to.deep.equal([true, true]);
    });
  }

  it('stays with its row through scrolling, sorting and new data', async () => {
    const table = await showTable('row-key="id"', { rows: numbered(1000) });
    await click(cellOf(table, 'Row 3'));
    const blurs = record(focusedElement(), 'blur');
    scrollerOf(table).scrollTop = 20_000;
    await until(() => isInView(table, 'Row 630'));
    Object.assign(table, { rows: numbered(1000), sort: [{ field: 'id', direction: 'desc' }] });
    await table.settled;
    expect([focused(), blurs.length]).to.deep.equal(['Row 3', 0]);
    await press('ArrowDown');
    expect([focused(), isInView(table, 'Row 2')]).to.deep.equal(['Row 2', true]);
    table.rows = table.rows.filter(({ id }) => id !== 2);
    await table.settled;
    expect(focused()).to.equal('Row 1');
    table.rows = [];
    await table.settled;
    expect(focused()).to.equal('Name');
  });
});
