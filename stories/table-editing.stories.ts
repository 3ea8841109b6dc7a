import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Data/Table editing', component: 'g-table' } satisfies Meta;

const PRODUCTS = ['Hex bolt M8', 'Washer 10 mm', 'Wing nut M6', 'Cable tie', 'Ball bearing', 'O-ring', 'Hinge'];

/** Made-up orders. */
const orders = Array.from({ length: 200 }, (_, index) => ({
  id: index + 1,
  product: PRODUCTS[index % 7],
  quantity: ((index * 7919) % 4000) + 5,
  due: `2025-0${(index % 9) + 1}-1${index % 10}`,
  paid: index % 3 > 0,
}));

const positive = (quantity: number | null) => (quantity ?? 0) > 0 || 'Order one piece at least.';

const columns = html`<g-column field="id" width="72px" sortable></g-column>
  <g-column field="product" editable required sortable></g-column>
  <g-column field="quantity" type="number" transform="integer" .validate=${positive} editable sortable></g-column>
  <g-column field="due" type="date" editable sortable></g-column>
  <g-column field="paid" type="boolean" editable></g-column>`;

/** Type into a cell, or press F2. Drag over cells to copy them to a spreadsheet, and paste them back. */
export const Spreadsheet: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action
        name="export"
        label="Export for Excel"
        command="export-csv"
        commandfor="sheet"
        payload="'excel'"
      ></g-action>
      <p>
        <g-button action="undo"></g-button>
        <g-button action="redo"></g-button>
        <g-button action="export"></g-button>
      </p>
      <g-table id="sheet" label="Orders" row-key="id" selection-mode="none" .rows=${orders}>${columns}</g-table>
    </g-action-scope>`,
};

async function store(changes: readonly { previous: object }[]): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 800));
  if (changes.some(({ previous }) => (previous as { paid: boolean }).paid)) throw new Error('A paid order is closed.');
}

/** Saving is slow here, and fails for an order that is paid. The cell is rolled back, and keeps what was typed. */
export const SavingThatFails: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-table
        label="Orders"
        row-key="id"
        .rows=${orders}
        @g-edit=${({ detail }: GlobalEventHandlersEventMap['g-edit']) => detail.waitUntil(store(detail.changes))}
        >${columns}</g-table
      >
    </g-action-scope>`,
};
