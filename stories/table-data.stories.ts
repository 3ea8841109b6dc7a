import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { DataSource, GTable } from 'guiraffe';
import { html } from 'lit';

export default { title: 'Data/Table data', component: 'g-table' } satisfies Meta;

const TOTAL = 1_000_000;

/** A slow server of square numbers. */
const squares: DataSource<object> = async ({ offset, limit, sort }) => {
  await new Promise((resolve) => setTimeout(resolve, 600));
  const rows = Array.from({ length: Math.min(limit, TOTAL - offset) }, (_, at) => {
    const number = sort[0]?.direction === 'desc' ? TOTAL - offset - at : offset + at + 1;
    return { number, square: number ** 2, binary: number.toString(2) };
  });
  return { rows, total: TOTAL };
};

const paged = (source: DataSource<object>) =>
  html`<g-table label="Squares" row-key="number" selection-mode="multiple" .dataSource=${source}>
    <g-column field="number" type="number" width="1fr" sortable></g-column>
    <g-column field="square" type="number" width="2fr" sortable></g-column>
    <g-column field="binary" width="2fr"></g-column>
  </g-table>`;

/** A million rows, of which only the pages in view are asked for. */
export const Pages: StoryObj = { render: () => paged(squares) };

/** Scroll down: every second request fails, and Retry mends it. */
export const FailingPages: StoryObj = {
  render: () => {
    let requests = 0;
    return paged((request) => (requests++ % 2 ? Promise.reject(new Error('The server is busy.')) : squares(request)));
  },
};

interface Item {
  name: string;
  cost: number;
  parts?: Item[];
}

const item = (name: string, cost: number): Item => ({ name, cost });
const group = (name: string, ...parts: Item[]): Item => ({
  name,
  cost: parts.reduce((sum, { cost }) => sum + cost, 0),
  parts,
});

/** A made-up budget. */
const budget = [
  group('Office', item('Rent', 48_000), group('Equipment', item('Laptops', 21_500), item('Chairs', 3900))),
  group('Travel', item('Trains', 6200), item('Hotels', 9400)),
  item('Insurance', 2750),
];

/** Sorting stays among siblings, and a query keeps the rows above a match. */
export const TreeRows: StoryObj = {
  args: { query: '' },
  render: ({ query }) =>
    html`<g-table label="Budget" row-key="name" children="parts" query=${query} .rows=${budget}>
      <g-column field="name" label="Item" width="1fr" sortable></g-column>
      <g-column field="cost" type="number" width="140px" sortable></g-column>
    </g-table>`,
};

const counters = Array.from({ length: 200 }, (_, at) => ({ id: at + 1, name: `Counter ${at + 1}`, count: 0 }));

function countUp({ currentTarget }: Event): void {
  const table = (currentTarget as Element).nextElementSibling as GTable<(typeof counters)[number]>;
  table.updateRows(table.rows.filter(({ id }) => id % 2).map((row) => ({ ...row, count: row.count + 1 })));
}

/** Scroll and select first: `updateRows` leaves both alone. */
export const ChangingRows: StoryObj = {
  render: () =>
    html`<g-button @click=${countUp}>Count up every second row</g-button>
      <g-table label="Counters" row-key="id" .rows=${counters}></g-table>`,
};
