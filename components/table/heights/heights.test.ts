import { html } from 'lit';
import {
  afterTest,
  click,
  deep,
  deepAll,
  drag,
  expect,
  expectAccessible,
  expectErrors,
  focusedElement,
  passTime,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import { cellOf, columnsFor, isInView, numbered, rowsOf, scrollerOf, showTable } from '../../../testing/table.js';
import '../../action/index.js';
import '../../button/index.js';
import '../../form/index.js';
import '../../text-area/index.js';
import '../../text-field/index.js';
import '../index.js';

const noteOf = (id) => 'Some words. '.repeat(1 + ((id * 7) % 5) * 4);
const noted = (count) => numbered(count).map((row) => ({ ...row, note: noteOf(row.id) }));
const COLUMNS = '<g-column field="name" width="110px"></g-column><g-column field="note" width="1fr" wrap></g-column>';
const SIZE = 'row-key="id" style="width: 420px; height: 400px"';

const rowOf = (table, id) => cellOf(table, `Row ${id}`)?.parentElement;
const topOf = (table, id) => rowOf(table, id).getBoundingClientRect().top;

/** The first row that begins in view. */
function firstOf(table) {
  const top = deep('[part=header]', table).getBoundingClientRect().bottom;
  return rowsOf(table).find((row) => row.getBoundingClientRect().top >= top - 0.5).ariaRowIndex - 2;
}

/** Waits until the rows lie edge to edge, and fill the view. */
function fitted(table) {
  return until(async () => {
    await settle();
    const view = scrollerOf(table).getBoundingClientRect();
    const boxes = rowsOf(table)
      .filter((row) => row.matches('.rows > *'))
      .map((row) => row.getBoundingClientRect())
      .filter(({ top, bottom }) => bottom > view.top && top < view.bottom);
    return boxes.length && boxes.every(({ top }, at) => !at || Math.abs(top - boxes[at - 1].bottom) <= 1);
  });
}

async function scrollTo(table, scrollTop) {
  const scroller = scrollerOf(table);
  const scrolled = new Promise((resolve) => scroller.addEventListener('scroll', resolve, { once: true }));
  scroller.scrollTop = scrollTop;
  await scrolled;
  await fitted(table);
}

/** Runs `change`, and expects the first row in view to stay where it is. */
async function expectStill(table, change) {
  const id = firstOf(table);
  const top = topOf(table, id);
  await change(id);
  await fitted(table);
  expect(topOf(table, id)).to.be.closeTo(top, 1);
}

/** "ResizeObserver loop" is an error event of the window. */
function failOnWindowErrors() {
  const errors = record(window, 'error');
  afterTest(() => expect(errors.map(({ message }) => message)).to.deep.equal([]));
}

describe('g-table: rows of their own height', () => {
  beforeEach(failOnWindowErrors);

  it('wraps into rows that fit, or into the lines that a given height has, and stops again', async () => {
    const table = await showTable(SIZE, { rows: noted(3) }, COLUMNS);
    const heights = () => rowsOf(table).map((row) => row.offsetHeight);
    await fitted(table);
    expect(heights()[0]).to.equal(32);
    expect(heights()[2]).to.be.above(80);
    table.setAttribute('row-height', '52');
    await until(() => heights().join() === '52,52,52' && deepAll('.lines', table)[2].offsetHeight === 40);
    table.removeAttribute('row-height');
    table.lastChild.wrap = false;
    await until(() => heights().join() === '32,32,32' && topOf(table, 2) - topOf(table, 0) === 64);
    table.setAttribute('row-height', 'tall');
    await expectErrors('"row-height" must be a number of pixels, 8 or more, or "auto".');
  });

  it('scrolls up from a far row by exactly the distance, and stays there when the scrollbar catches up', async () => {
    const table = await showTable(SIZE, { rows: noted(5000) }, COLUMNS);
    await scrollTo(table, 100_000);
    for (let step = 0; step < 6; step++) {
      const id = firstOf(table);
      const top = topOf(table, id);
      await scrollTo(table, scrollerOf(table).scrollTop - 150);
      expect(topOf(table, id) - top).to.be.closeTo(150, 1);
    }
    await expectStill(table, () => passTime(500));
  });

  it('stays on its row through new widths, new rows and content that comes late', async () => {
    const table = await showTable(`${SIZE} row-height="auto"`, { rows: noted(500) }, COLUMNS);
    await scrollTo(table, 9000);
    await scrollTo(
      table,
      scrollerOf(table).scrollTop + topOf(table, firstOf(table)) - scrollerOf(table).getBoundingClientRect().top - 40,
    );
    await expectStill(table, () => (table.style.width = '300px'));
    await expectStill(table, () => Object.assign(table, { columnLayout: [{ id: 'note', width: 500 }] }).settled);
    await expectStill(table, (id) => table.updateRows([{ ...table.rows[id - 1], note: noteOf(2).repeat(3) }]));
    await expectStill(table, (id) => {
      const late = rowOf(table, id - 2).lastChild.appendChild(document.createElement('div'));
      late.style.height = '200px';
    });
    await expectStill(table, () => table.parentElement.append(table));
  });

  it('reaches the last of a million rows by the scrollbar, by End and by scrollToRow', async () => {
    const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id, name: '', note: '' }));
    for (const id of [0, 500_000, 999_997, 999_998, 999_999]) rows[id] = { id, name: `Row ${id}`, note: noteOf(2) };
    const table = await showTable(SIZE, { rows }, COLUMNS);
    await scrollTo(table, 20_000_000);
    expect(isInView(table, 'Row 999999')).to.equal(true);
    await table.scrollToRow(500_000);
    await until(() => isInView(table, 'Row 500000'));
    table.focus();
    await press('Control+End');
    await until(() => isInView(table, 'Row 999999'));
    await press('Control+Home');
    await until(() => isInView(table, 'Row 0') && scrollerOf(table).scrollTop === 0);
  });

  it('turns pages without skipping a row, also through one that is higher than the view', async () => {
    const rows = noted(60);
    rows[1].note = 'Line\n'.repeat(45);
    const table = await showTable(SIZE, { rows }, COLUMNS);
    const cursor = () => focusedElement().parentElement.ariaRowIndex - 2;
    const edges = () => [rowOf(table, 1), scrollerOf(table)].map((element) => element.getBoundingClientRect().bottom);
    table.focus();
    await press('ArrowDown');
    await until(() => firstOf(table) === 1);
    await press('PageDown', 'PageDown');
    await until(() => cursor() === 1 && Math.abs(edges()[0] - edges()[1]) <= 1);
    await press('PageDown');
    await until(() => cursor() > 3 && isInView(table, 'Row 2') && isInView(table, `Row ${cursor()}`));
    await table.scrollToRow(50);
    await press('PageUp');
    await until(() => cursor() < 48 && isInView(table, 'Row 49') && isInView(table, `Row ${cursor()}`));
  });

  it('stays at the end of paged rows while they arrive', async () => {
    const rows = noted(1000);
    const dataSource = async ({ offset, limit }) => ({ rows: rows.slice(offset, offset + limit), total: 1000 });
    const table = await showTable(SIZE, { dataSource }, COLUMNS);
    await scrollTo(table, 1_000_000);
    await until(() => isInView(table, 'Row 999'));
    await fitted(table);
  });

  it('keeps its heights while a wide table scrolls sideways, and while a cell is edited', async () => {
    const others = Array.from({ length: 45 }, (_, index) => `c${index}`);
    const columns = `<g-column field="name" width="110px" frozen></g-column>
      <g-column field="note" width="200px" wrap editable></g-column>${columnsFor(others, 'width="100px"')}`;
    const rows = noted(4).map((row) => ({ ...row, ...Object.fromEntries(others.map((field) => [field, field])) }));
    const table = await showTable(`${SIZE} checkboxes`, { rows }, columns);
    await fitted(table);
    const top = topOf(table, 2);
    scrollerOf(table).scrollLeft = 5000;
    await until(() => rowOf(table, 1).textContent.includes('c44') && !rowOf(table, 1).textContent.includes('c20'));
    expect(topOf(table, 2)).to.equal(top);
    scrollerOf(table).scrollLeft = 0;
    await settle();
    await click(cellOf(table, noteOf(1).trim()));
    await press('F2');
    await until(() => deep('[part=editor]', table));
    await fitted(table);
    expect(topOf(table, 2)).to.equal(top);
    await type('Short');
    await press('Enter');
    await until(() => !deep('[part=editor]', table));
    await fitted(table);
  });
});

describe('g-table: details', () => {
  beforeEach(failOnWindowErrors);

  const NAME = '<g-column field="name" sortable></g-column>';
  const withDetail = (content, columns = NAME) => `${columns}<template slot="detail">${content}</template>`;
  const detailOf = (table, id) => rowOf(table, id)?.querySelector('[part=detail]');
  const toggleOf = (table, id) => rowOf(table, id).querySelector('.detail-toggle');

  it('opens by the toggle, by keys and from code, and leaves the row where it is', async () => {
    const table = await showTable(SIZE, { rows: numbered(200) }, withDetail('<p>About {name}</p>'));
    const events = record(table, 'g-expand', 'g-collapse');
    await scrollTo(table, 1600);
    await expectStill(table, () => click(toggleOf(table, 51)));
    expect([textOf(detailOf(table, 51)), table.selection]).to.deep.equal(['About Row 51', []]);
    expect(focusedElement().ariaExpanded).to.equal('true');
    await expectAccessible(table.parentElement);
    await expectStill(table, () => table.expand(48));
    await press('Enter', 'ArrowDown', 'Space');
    await until(() => !detailOf(table, 51) && detailOf(table, 52));
    table.addEventListener('g-collapse', (event) => event.preventDefault());
    await press('Space');
    await table.settled;
    expect(!!detailOf(table, 52)).to.equal(true);
    expect(events.map(({ type, detail }) => `${type} ${detail.row.id}`).join()).to.equal(
      'g-expand 51,g-collapse 51,g-expand 52,g-collapse 52',
    );
    await expectStill(table, () => table.expandAll());
    expect(rowsOf(table).every((row) => row.querySelector('[part=detail]'))).to.equal(true);
    expect(await table.expand('x').catch(({ message }) => message)).to.include('No row has the key "x".');
  });

  it('leaves keys and clicks to the content, which Tab reaches and Escape leaves', async () => {
    const content = '<input aria-label="Note on {name}" />';
    const table = await showTable(`${SIZE} selection-mode="multiple"`, { rows: numbered(3) }, withDetail(content));
    await table.expandAll();
    await click(cellOf(table, 'Row 1'));
    await press('Tab');
    expect(focusedElement() === detailOf(table, 1)).to.equal(true);
    await press('Tab');
    await type('one two');
    await press('Home', 'Delete', 'ArrowDown', 'Control+a', 'Control+c', 'End', 'Control+v');
    expect([focusedElement().ariaLabel, focusedElement().value]).to.deep.equal(['Note on Row 1', 'ne twone two']);
    await press('Tab');
    expect(textOf(focusedElement())).to.equal('After');
    await click(deep('input', detailOf(table, 2)));
    await press('Escape');
    expect([textOf(focusedElement()), table.selection.map(({ id }) => id)]).to.deep.equal(['Row 2', [1]]);
    await press('Tab');
    await table.collapse(2);
    expect(textOf(focusedElement())).to.equal('Row 2');
  });

  it('keeps what is typed into a form through scrolling, sorting, reloading and closing, and saves it', async () => {
    const requests = stubFetch(({ url }) => Response.json({ note: `Note ${url.match(/\d+$/)}` }));
    const content = `<g-form src="/api/notes/{id}" action="save">
      <g-text-area name="note" label="Note"></g-text-area><g-button action="save"></g-button></g-form>`;
    const table = await showTable(SIZE, { rows: numbered(300) }, withDetail(content));
    const save = Object.assign(document.createElement('g-action'), { name: 'save', label: 'Save' });
    table.before(save);
    const runs = record(save, 'g-action');
    const field = (id) => detailOf(table, id) && deep('textarea', detailOf(table, id));
    await Promise.all([table.expand(0), table.expand(1)]);
    await until(() => field(0)?.value === 'Note 0' && field(1)?.value === 'Note 1');
    field(1).focus();
    await press('End', 'Enter', 'Enter', 'Enter', 'Enter');
    await type('More');
    await fitted(table);
    table.sort = [{ field: 'id', direction: 'desc' }];
    await table.settled;
    expect(focusedElement() === field(1)).to.equal(true);
    await click(cellOf(table, 'Row 298'));
    await until(() => !rowOf(table, 1));
    Object.assign(table, { rows: numbered(300), sort: [] });
    await table.collapse(1);
    await table.expand(1);
    await table.scrollToRow(2);
    await fitted(table);
    deep('g-button', detailOf(table, 1)).focus();
    await press('Enter');
    await until(() => runs.length);
    expect([runs[0].detail.payload, requests.length]).to.deep.equal([{ note: 'Note 1\n\n\n\nMore' }, 2]);
  });

  it('lets a range be dragged into a detail, which counts for its row', async () => {
    const columns = columnsFor(['name', 'id'], 'width="150px"');
    const table = await showTable(SIZE, { rows: numbered(3) }, withDetail('About {name}', columns));
    await table.expandAll();
    table.focus();
    await table.settled;
    await drag(cellOf(table, 'Row 0'), detailOf(table, 1));
    await until(() => deepAll('.in-range', table).map(textOf).join() === 'Row 0,0,Row 1,1');
  });

  it('holds a table of its own, and stays as wide as the view while the columns scroll', async () => {
    stubFetch(({ url }) => Response.json([{ item: `Item of ${url.match(/\d+$/)}` }, { item: 'Other' }]));
    const columns =
      '<g-column field="name" width="100px" frozen></g-column><g-column field="id" width="900px"></g-column>';
    const content = '<g-table label="Items" src="/api/items/{id}" style="height: 8rem"></g-table>';
    const table = await showTable(SIZE, { rows: numbered(3) }, withDetail(content, columns));
    const events = record(table, 'g-selection-change');
    await table.expand(1);
    await click(await until(() => cellOf(detailOf(table, 1), 'Item of 1')));
    await press('ArrowDown');
    expect([textOf(focusedElement()), events.length, table.selection.length]).to.deep.equal(['Other', 0, 0]);
    await expectAccessible(table.parentElement);
    const scroller = scrollerOf(table);
    scroller.scrollLeft = 300;
    await settle();
    const { left, width } = detailOf(table, 1).getBoundingClientRect();
    expect([left, width]).to.deep.equal([scroller.getBoundingClientRect().left, scroller.clientWidth]);
  });

  it('takes a renderer, gives actions the row, and lets go of the details of rows that have gone', async () => {
    const detailRenderer = ({ name }) => html`<g-button>${name}?</g-button>`;
    const table = await showTable(SIZE, { rows: numbered(3), detailRenderer }, NAME);
    await table.expand(1);
    const button = deep('g-button', table);
    table.updateRows([{ id: 1, name: 'Renamed' }]);
    await table.settled;
    expect([textOf(button), button.payload]).to.deep.equal(['Renamed?', table.rows[1]]);
    table.rows = numbered(1);
    await table.settled;
    expect(button.isConnected).to.equal(false);
    table.detailRenderer = null;
    await table.settled;
    expect([rowsOf(table)[0].children.length, scrollerOf(table).ariaColCount]).to.deep.equal([1, '1']);
  });

  it('makes a node once for a row, and keeps it while it holds what the user has typed', async () => {
    let made = 0;
    const detailRenderer = () => {
      const node = document.createElement('div');
      const inner = Object.assign(document.createElement('g-table'), { label: 'Inner', rows: numbered(1) });
      node.append(Object.assign(document.createElement('input'), { ariaLabel: 'Note' }), inner);
      return ++made < 10 ? node : '';
    };
    const table = await showTable(SIZE, { rows: numbered(3), detailRenderer }, NAME);
    await table.expand(2);
    await click(deep('input', table));
    await type('Kept');
    expect(made).to.equal(1);
    table.rows = numbered(3);
    await table.settled;
    expect(focusedElement().value).to.equal('Kept');
  });

  it('works in groups, whose rows stay one line high while they are stuck, and with totals', async () => {
    const rows = noted(300).map((row) => ({ ...row, half: row.id < 150 ? 'First' : 'Second' }));
    const table = await showTable(`${SIZE} group-by="half" totals`, { rows }, withDetail('About {name}', COLUMNS));
    await table.expand(250);
    await table.scrollToRow(250);
    await fitted(table);
    await table.scrollToRow(200);
    await fitted(table);
    const stuck = deep('.stuck > *', table).getBoundingClientRect();
    expect(stuck.height).to.equal(32);
    expect(topOf(table, 200)).to.be.closeTo(stuck.bottom, 1);
    await table.scrollToRow(250);
    await until(() => textOf(detailOf(table, 250)) === 'About Row 250');
    await scrollTo(table, 1_000_000);
    const totals = deep('[part=totals]', table).getBoundingClientRect();
    expect(rowOf(table, 299).getBoundingClientRect().bottom).to.be.closeTo(totals.top, 1.5);
  });

  it('has toggles of its own beside those of tree rows', async () => {
    const rows = [{ id: 0, name: 'Row 0', parts: [{ id: 1, name: 'Row 1' }] }];
    const table = await showTable(`${SIZE} children="parts"`, { rows }, withDetail('About {name}'));
    await table.expand(0);
    expect([!!rowOf(table, 1), !!detailOf(table, 0)]).to.deep.equal([true, false]);
    await click(toggleOf(table, 0));
    await fitted(table);
    expect([textOf(detailOf(table, 0)), isInView(table, 'Row 1')]).to.deep.equal(['About Row 0', true]);
    await expectAccessible(table.parentElement);
  });
});
