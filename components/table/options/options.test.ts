import { defineApi } from '../../../remote/index.js';
import { deferred } from '../../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  deepAll,
  doubleClick,
  expect,
  expectAccessible,
  focusedElement,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import { cellAt, copied, editorOf, noticeOf, paste, showEditable, valuesOf } from '../../../testing/table-editing.js';
import { cellOf, linesOf, showTable } from '../../../testing/table.js';

const STATE = `<g-column field="state" sortable filterable editable>
  <g-option value="1">Open</g-option><g-option value="2" variant="success">Paid</g-option>
  <g-option value="3" variant="neutral">Cancelled</g-option></g-column>`;
const orders = () => [2, 1, 3, 2, null].map((state, id) => ({ id, state, city: id % 2 ? 'Łódź' : 'Oslo' }));
const showOrders = (columns = STATE) => showEditable({ columns, rows: orders() });
const optionsIn = (root) => deepAll('[role=option]', root).map(textOf);
const optionOf = (root, text) => deepAll('[role=option]', root).find((option) => textOf(option).startsWith(text));
const tagsOf = (table) => deepAll('[part=filter-tag]', table);

async function openFilter(table, label) {
  await click(cellOf(table, label).querySelector('button'));
  await until(() => focusedElement().localName === 'input' && optionsIn(table).length);
}

describe('g-table: columns with options', () => {
  it('shows, sorts and searches labels, and follows its children', async () => {
    const table = await showOrders();
    expect(linesOf(table)).to.deep.equal(['Paid', 'Open', 'Cancelled', 'Paid', '']);
    expect(deepAll('g-badge', table).map(({ variant }) => variant)).to.deep.equal(['success', 'neutral', 'success']);
    Object.assign(table, { sort: [{ field: 'state', direction: 'asc' }], query: 'e' });
    await table.settled;
    expect(linesOf(table)).to.deep.equal(['Cancelled', 'Open']);
    table.querySelector('g-option').firstChild.data = 'Accepted';
    await until(() => linesOf(table).join() === 'Accepted,Cancelled');
  });

  it('shows no bare id while its options load, says why they failed, and tries again', async () => {
    let answer = deferred();
    stubFetch(() => answer);
    const table = await showTable('', { rows: [{ customer: 7 }] }, '<g-column field="customer"></g-column>');
    table.firstChild.src = '/customers';
    await until(() => table.state.loading && linesOf(table)[0] === '');
    answer.resolve(Response.json({ detail: 'Closed today.' }, { status: 503 }));
    await table.settled;
    expect([linesOf(table), textOf(deep('[part=error]', table)).includes('Closed today.')]).to.deep.equal([
      ['7'],
      true,
    ]);
    answer = deferred();
    answer.resolve(Response.json([{ id: 7, name: 'Pine' }]));
    await table.reload();
    expect([linesOf(table), deep('[part=error]', table)]).to.deep.equal([['Pine'], undefined]);
  });

  it('is edited with a select, by keys and by mouse, and keeps the type of its values', async () => {
    const table = await showOrders();
    const listOpens = () => until(() => editorOf(table)?.open);
    await click(cellAt(table, 0, 0));
    await press('Enter');
    await listOpens();
    await press('ArrowUp', 'Enter');
    await type('c');
    await listOpens();
    await press('Enter');
    await doubleClick(cellAt(table, 4, 0));
    await listOpens();
    await click(optionOf(table, 'Paid'));
    await press('F2');
    await listOpens();
    await press('ArrowUp', 'Escape', 'Escape');
    expect([valuesOf(table, 'state'), editorOf(table)]).to.deep.equal([[1, 3, 3, 2, 2], undefined]);
    expect(focusedElement()).to.equal(cellAt(table, 4, 0));
  });

  it('copies labels, and pastes only what names an option', async () => {
    const table = await showOrders();
    await click(cellAt(table, 0, 0));
    expect(await copied(table)).to.equal('Paid');
    await paste('open\nLost');
    await until(() => noticeOf(table).includes('row 2: Choose one of the options.'));
    await paste('open\nCancelled');
    await until(() => valuesOf(table, 'state').join() === '1,3,3,2,');
  });
});

describe('g-table: the value filter', () => {
  const COLUMNS = `${STATE}<g-column field="city" filter="values"></g-column>`;

  it('lists values with the counts that the other filters leave, and searches them', async () => {
    const table = await showOrders(COLUMNS);
    await openFilter(table, 'City');
    expect(optionsIn(table)).to.deep.equal(['Łódź 2', 'Oslo 3']);
    await type('lodz');
    await until(() => optionsIn(table).length === 1);
    await press('Enter');
    await openFilter(table, 'State');
    expect(optionsIn(table)).to.deep.equal(['Open 1', 'Paid 1', 'Cancelled 0']);
    await press('ArrowDown', ' ');
    await click(optionOf(table, 'Cancelled'));
    await expectAccessible(table);
    await press('Enter');
    await table.settled;
    expect([table.filters, linesOf(table)]).to.deep.equal([{ city: ['Łódź'], state: ['1', '3'] }, ['Open|Łódź']]);
    expect(textOf(focusedElement())).to.equal('State');
  });

  it('keeps what is chosen while a search hides it, among 50,000 values', async () => {
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id, city: `C${id}` }));
    const table = await showTable(
      '',
      { rows, filters: { city: ['C7'] } },
      '<g-column field="city" filter="values"></g-column>',
    );
    await openFilter(table, 'City');
    await type('49999');
    await until(() => optionsIn(table).length === 1);
    await click(optionOf(table, 'C49999'));
    expect(table.filters).to.deep.equal({ city: ['C7', 'C49999'] });
  });

  it('asks a server, and remembers the values that a filtered page no longer shows', async () => {
    afterTest(defineApi({ base: '/api/', dialect: 'django' }));
    stubFetch(({ url }) => {
      const wanted = new URL(url).searchParams.get('city__in');
      const results = [...orders(), { id: 9, city: null }].filter(
        ({ city }) => !wanted || wanted.split(',').includes(city),
      );
      return Response.json({ count: results.length, results });
    });
    const table = await showTable('src="/api/orders/" paging="server" row-key="id"', {}, COLUMNS);
    await openFilter(table, 'City');
    await click(optionOf(table, 'Oslo'));
    await press('Escape');
    await until(() => linesOf(table).length === 3);
    await openFilter(table, 'City');
    expect(optionsIn(table)).to.deep.equal(['Łódź', 'Oslo']);
  });
});

describe('g-table: filters in use', () => {
  it('show as tags that remove them, apart from those that the user cannot set', async () => {
    const table = await showOrders(
      `${STATE}<g-column field="id" filterable></g-column><g-column field="city"></g-column>`,
    );
    const events = record(table, 'g-filter-change');
    const filters = { state: [2, null], id: { min: 1 }, city: 'o' };
    table.filters = filters;
    await until(() => tagsOf(table).map(textOf).join('|') === 'State: Paid, (Empty)|ID: ≥ 1');
    await doubleClick(tagsOf(table)[0]);
    expect(focusedElement().ariaLabel).to.equal('Remove the filter ID: ≥ 1');
    table.filters = filters;
    await settle();
    await click(deep('[part=filter-tags] > :last-child', table));
    expect(events.map(({ detail }) => Object.keys(detail.filters).join())).to.deep.equal(['id,city', 'city']);
    expect([tagsOf(table), focusedElement().role]).to.deep.equal([[], 'gridcell']);
  });

  it('are the only funnels that show, unless a header has the focus', async () => {
    const table = await showTable(
      '',
      { rows: orders(), filters: { id: { min: 1 } } },
      `${STATE}<g-column field="id" filterable></g-column>`,
    );
    const shown = () => deepAll('[part=filter-button]', table).map((button) => getComputedStyle(button).opacity);
    expect(shown()).to.deep.equal(['0', '1']);
    cellOf(table, 'State').focus();
    expect(shown()).to.deep.equal(['1', '1']);
  });
});
