import {
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  passTime,
  press,
  record,
  settle,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import { cellOf, columnsFor, focusHeader, showTable } from '../../../testing/table.js';
import '../../form/index.js';
import '../../text-field/index.js';
import '../index.js';

const rows = [
  { name: 'Grace', pay: 5200.5, start: '2024-03-04', active: true },
  { name: 'Ada', pay: 980, start: '2024-04-03', active: false },
  { name: 'Alan', pay: null, start: '2023-12-31', active: true },
];
const COLUMNS = columnsFor(Object.keys(rows[0]), 'filterable sortable');
const popup = () => deep('[part=filter-popup]:popover-open');
const shown = async (table) => (await table.settled, table.viewRows.map(({ name }) => name).join());

async function open(table, label) {
  await click(cellOf(table, label).querySelector('button'));
  await until(() => popup() && focusedElement().localName === 'input');
}

describe('g-table: column filters', () => {
  it('filters text as it is typed, by keys alone', async () => {
    const table = await showTable('', { rows }, COLUMNS);
    const events = record(table, 'g-filter-change', 'input', 'change');
    await focusHeader(table, 'Name');
    await press('Control+Enter');
    await table.settled;
    await type('al');
    expect(await shown(table)).to.equal('Alan');
    await expectAccessible(table);
    await press('Enter');
    expect([popup(), textOf(focusedElement()), table.sort]).to.deep.equal([undefined, 'Name', []]);
    expect(events.map(({ detail }) => detail.filters)).to.deep.equal([{ name: 'a' }, { name: 'al' }]);
    expect(cellOf(table, 'Name').querySelector('button').ariaLabel).to.equal('Filter, in use');
    await open(table, 'Name');
    expect(focusedElement().value).to.equal('al');
    await click(deep('g-button', popup()));
    expect([table.filters, popup()]).to.deep.equal([{}, undefined]);
  });

  it('reads numbers and dates in the language, and takes yes or no', async () => {
    const table = await showTable('lang="de"', { rows }, COLUMNS);
    await open(table, 'Pay');
    await type('1.000,5');
    expect(await shown(table)).to.equal('Grace');
    await press('Escape');
    await open(table, 'Start');
    await type('4.3.2024');
    await open(table, 'Active');
    await press('ArrowDown', 'ArrowDown');
    expect(table.filters).to.deep.equal({ pay: { min: 1000.5 }, start: { min: '2024-03-04' }, active: false });
    expect(await shown(table)).to.equal('');
  });

  it('stays open with a message for text that is no number, and for a reversed range', async () => {
    const table = await showTable('', { rows, filters: { pay: { max: 1000 } } }, COLUMNS);
    await open(table, 'Pay');
    await type('x');
    await press('Enter');
    expect(deepAll('g-number-field', popup())[0].matches(':state(invalid)')).to.equal(true);
    expect(await shown(table)).to.equal('Ada');
    await press('Backspace');
    await type('2000');
    await press('Enter');
    expect(textOf(popup())).to.include('ends before it starts');
  });

  it('keeps its fields out of a form around it', async () => {
    const { $ } = await fixture(`<g-form><g-table label="People">${COLUMNS}</g-table></g-form>`);
    await Object.assign($('g-table'), { rows }).settled;
    await open($('g-table'), 'Pay');
    await type('x');
    expect([$('g-form').state.valid, $('g-form').state.dirty]).to.deep.equal([true, false]);
  });

  it('takes its query from a field', async () => {
    const { $ } = await fixture(
      '<g-text-field id="search" label="Search"></g-text-field><g-table label="People" query-from="search.value"></g-table>',
    );
    await Object.assign($('g-table'), { rows }).settled;
    $('g-text-field').focus();
    await type('980');
    expect(await shown($('g-table'))).to.equal('Ada');
  });
});

describe('g-table: what a screen reader is told of filters', () => {
  const spoken = (table) => textOf(deep('.visually-hidden[aria-live]', table));
  async function search(table, query) {
    table.query = query;
    await table.settled;
    await settle();
    passTime(500);
    await settle();
  }

  it('counts the rows after a pause, but not at first, and not when the count is out of date', async () => {
    const table = await showTable('', { rows }, COLUMNS);
    await search(table, '');
    expect(spoken(table)).to.equal('');
    await search(table, 'al');
    expect(spoken(table)).to.equal('Results: 1');
    await search(table, '');
    expect(spoken(table)).to.equal('Results: 3');
    table.rows = rows.slice(1);
    await table.settled;
    expect(spoken(table)).to.equal('');
  });
});
