/** Reading a `<g-table>` as it is shown. */
import { deep, deepAll, fixture, textOf } from './page.js';

export const people = () => [
  { id: 1, name: 'Grace', salary: 5200.5 },
  { id: 2, name: 'ada', salary: 980 },
  { id: 3, name: 'Émile', salary: null },
  { id: 4, name: 'Alan', salary: 12000 },
];

export const numbered = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

/** Shows a table between two buttons, with `properties` set, and waits for it. */
export async function showTable(attributes, properties = {}, content = '') {
  const { $ } = await fixture(
    `<button>Before</button><g-table label="People" ${attributes}>${content}</g-table><button>After</button>`,
  );
  const table = Object.assign($('g-table'), properties);
  await table.settled;
  return table;
}

export const scrollerOf = (table) => deep('[part=scroller]', table);
export const rowsOf = (table) => deepAll('[part~=row]', table);
export const headersOf = (table) => deepAll('[role=columnheader]', table);
export const linesOf = (table) => rowsOf(table).map((row) => [...row.children].map(textOf).join('|'));

/** The cell or header that shows `text`. */
export const cellOf = (table, text) => deepAll('[part$=cell]', table).find((cell) => textOf(cell) === text);

/** Whether a cell is wholly in view, below the header. */
export function isInView(table, text) {
  const box = cellOf(table, text)?.getBoundingClientRect();
  const top = deep('[part=header]', table).getBoundingClientRect().bottom;
  return !!box && box.top > top - 1.5 && box.bottom < scrollerOf(table).getBoundingClientRect().bottom + 1.5;
}

export const labelsOf = (table) => headersOf(table).map(textOf).join();

/** A `<g-column>` for each field, with the same attributes. */
export const columnsFor = (fields, attributes = '') =>
  fields.map((field) => `<g-column field="${field}" ${attributes}></g-column>`).join('');

/** Focuses a header as a user would, and waits for what that loads. */
export async function focusHeader(table, label) {
  cellOf(table, label).focus();
  await table.settled;
}
