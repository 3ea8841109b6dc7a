/** An editable `<g-table>`, and the system's clipboard. */
import '../components/action-scope/index.js';
import '../components/action/index.js';
import '../components/table/index.js';
import { click, press, type } from './input.js';
import { deep, fixture, textOf } from './page.js';

export const COLUMNS = `<g-column field="id"></g-column>
  <g-column field="name" editable required sortable></g-column>
  <g-column field="pay" type="number" editable></g-column>
  <g-column field="start" type="date" editable></g-column>
  <g-column field="active" type="boolean" editable></g-column>`;

export const staff = () =>
  Object.freeze(
    [
      { id: 1, name: 'Grace', pay: 5200.5, start: '2020-01-15', active: true },
      { id: 2, name: 'Ada', pay: 980, start: '2021-06-01', active: false },
      { id: 3, name: 'Alan', pay: -7, start: null, active: true },
    ].map(Object.freeze),
  );

/** Shows a table in a scope of its own, which also holds `beside`. */
export async function showEditable({
  attributes = 'row-key="id"',
  columns = COLUMNS,
  beside = '',
  ...properties
} = {}) {
  const { $ } = await fixture(`<g-action-scope><g-table id="staff" label="Staff" ${attributes}>${columns}</g-table>
    <button>After</button><textarea aria-label="Sheet"></textarea>${beside}</g-action-scope>`);
  const table = Object.assign($('g-table'), { rows: staff(), ...properties });
  await table.settled;
  return table;
}

export const cellAt = (table, row, column) =>
  deep(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 1}"]`, table);
export const editorOf = (table) => deep('[part=editor]', table);
export const typedIn = (table) => deep('input, textarea', editorOf(table)).value;
export const noticeOf = (table) => textOf(deep('[part=edit-notice] span', table));
export const valuesOf = (table, field) => table.rows.map((row) => row[field]);
export const historyOf = (table) => table.closest('g-action-scope').repository.history.labels;

/** Types over a cell, and commits. */
export async function enter(table, row, column, text) {
  await click(cellAt(table, row, column));
  await type(text);
  await press('Enter');
}

/** Copies with the keys, and gives what another program would get. */
export async function copied(table, key = 'c') {
  const cell = table.shadowRoot.activeElement;
  const sheet = table.parentElement.querySelector('textarea');
  await press(`Control+${key}`);
  sheet.value = '';
  sheet.focus();
  await press('Control+v');
  cell.focus();
  return sheet.value;
}

/** Puts text on the clipboard as another program would, and pastes it with the keys. */
export async function paste(text) {
  const write = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  addEventListener('copy', write, { capture: true, once: true });
  await press('Control+c', 'Control+v');
}
