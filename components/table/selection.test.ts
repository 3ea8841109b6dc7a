import { testAction } from '../../testing/actions.js';
import {
  click,
  deepAll,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import { row as menuRow } from '../../testing/menu.js';
import { cellOf, people, showTable } from '../../testing/table.js';
import '../context-menu/index.js';
import '../form/index.js';
import './index.js';

const names = (rows) => rows.map(({ name }) => name).join();
const MULTIPLE = 'row-key="id" selection-mode="multiple"';

async function showIn(markup) {
  const { $ } = await fixture(markup);
  await Object.assign($('g-table'), { rows: people() }).settled;
  return [$('g-table'), $];
}

describe('g-table: scrollToRow', () => {
  it('waits for the rows, shows the row, and gives it the tab stop but neither focus nor selection', async () => {
    const table = await showTable('row-key="id"', { rows: people() });
    table.rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}` }));
    await table.scrollToRow(400);
    await table.scrollToRow('missing');
    await until(() => deepAll('[part=scroller]', table)[0].scrollTop > 5000);
    expect([table.matches(':focus-within'), table.selection]).to.deep.equal([false, []]);
    table.focus();
    expect(textOf(focusedElement().closest('[role=row]'))).to.include('Row 400');
  });
});

describe('g-table: checkboxes', () => {
  const boxes = (table) => deepAll('input', table);
  const marks = (table) =>
    boxes(table)
      .map((box) => (box.indeterminate ? '-' : +box.checked))
      .join('');

  it('toggles rows and ranges, and the arrows leave them alone', async () => {
    const table = await showTable(`${MULTIPLE} checkboxes`, { rows: people() });
    const events = record(table, 'g-selection-change', 'input');
    await click(boxes(table)[1]);
    await click(boxes(table)[3], { holding: 'Shift' });
    await press('ArrowUp', 'Space');
    expect([marks(table), names(table.selection), events.length]).to.deep.equal(['-1010', 'Grace,Émile', 3]);
    await expectAccessible(table);
  });

  it('selects all that match, and then none', async () => {
    const table = await showTable(`${MULTIPLE} checkboxes query="l"`, { rows: people() });
    await click(boxes(table)[0]);
    expect([marks(table), names(table.selection)]).to.deep.equal(['111', 'Émile,Alan']);
    await press('Space');
    expect([marks(table), table.selection]).to.deep.equal(['000', []]);
    table.checkboxes = false;
    await until(() => !boxes(table).length);
  });
});

describe('g-table: context menu', () => {
  it('selects the row unless it is selected, and makes it the payload', async () => {
    const { runs } = testAction({ name: 'open', label: 'Open' });
    const [table] = await showIn(`<g-table id="people" label="People" ${MULTIPLE}></g-table>
      <g-context-menu for="people"><g-menu-item action="open"></g-menu-item></g-context-menu>`);
    await click(cellOf(table, 'ada'), { button: 'right' });
    await click(await until(() => menuRow('Open')));
    expect([names(table.selection), textOf(focusedElement())]).to.deep.equal(['ada', 'ada']);
    await press('Shift+ArrowDown', 'Shift+F10');
    await click(await until(() => menuRow('Open')));
    await until(() => runs.length === 2);
    expect([names(table.selection), names(runs.map(({ payload }) => payload))]).to.deep.equal([
      'ada,Émile',
      'ada,Émile',
    ]);
  });
});

describe('g-table: in a form', () => {
  it('is a field whose value is the selection', async () => {
    const [table, $] = await showIn(`<g-form><g-table name="team" label="Team" ${MULTIPLE}></g-table></g-form>`);
    const form = $('g-form');
    expect(form.value).to.deep.equal({ team: [] });
    form.value = { title: 'Crew', team: [{ id: 2 }] };
    await settle();
    expect([names(table.selection), form.state.dirty]).to.deep.equal(['ada', false]);
    await click(cellOf(table, 'Alan'), { holding: 'Control' });
    expect([names(form.value.team), form.value.title, form.state.dirty]).to.deep.equal(['ada,Alan', 'Crew', true]);
    form.reset();
    await settle();
    expect([names(table.selection), form.state.dirty]).to.deep.equal(['ada', false]);
    table.selection = [{ id: 1 }];
    await until(() => names(form.value.team) === 'Grace');
  });

  it('takes the form’s value before its rows are there', async () => {
    const { $ } = await fixture(`<g-form><g-table name="team" label="Team" ${MULTIPLE}></g-table></g-form>`);
    $('g-form').value = { team: [{ id: 4 }] };
    await $('g-table').settled;
    await Object.assign($('g-table'), { rows: people() }).settled;
    expect([names($('g-table').selection), $('g-form').state.dirty]).to.deep.equal(['Alan', false]);
  });
});
