import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { serveShop } from './shop-server.js';

export default { title: 'Data/Table workbooks', component: 'g-table' } satisfies Meta;

const CUSTOMERS = ['Larkspur Mills', 'Okapi Freight', 'Bluefin Optics', 'Tern & Tide'];

/** Made-up orders. */
const orders = Array.from({ length: 24 }, (_, index) => ({
  number: `B-${2001 + index}`,
  customer: CUSTOMERS[index % 4],
  zip: ['00501', '10115', '02134', '94107'][index % 4],
  due: `2025-0${(index % 9) + 1}-1${index % 10}`,
  total: ((index * 7919) % 400_000) / 100 + 20,
  paid: index % 3 > 0,
}));

/** The workbook has the table's types, formats and totals. Group by a column in its menu, and it has an outline. */
export const Export: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="export" label="Export to Excel" command="export-xlsx" commandfor="orders"></g-action>
      <p><g-button action="export"></g-button></p>
      <g-table id="orders" label="Orders" row-key="number" totals .rows=${orders}>
        <g-column field="number" label="Order" frozen sortable></g-column>
        <g-column field="customer" sortable></g-column>
        <g-column field="zip" label="ZIP"></g-column>
        <g-column field="due" sortable></g-column>
        <g-column field="total" label="Amount" transform="currency:EUR" aggregate="sum" sortable></g-column>
        <g-column field="paid"></g-column>
      </g-table>
    </g-action-scope>`,
};

/** An import with no script. Pick the workbook of the story above, or a CSV file, correct a cell, and send the rows. */
export const Import: StoryObj = {
  beforeEach: serveShop,
  render: () =>
    html`<g-action-scope>
      <g-action
        name="import"
        label="Import"
        each="preview.rows"
        request="POST /shop/orders"
        confirm="Import {preview.count} orders?"
        success-message="The orders are imported."
      ></g-action>
      <g-file-field id="file" label="Orders" hint="A workbook, or a CSV or JSON file"></g-file-field>
      <p><g-button action="import" variant="primary"></g-button></p>
      <g-table id="preview" label="Orders to import" rows-from="file.value" selection-mode="none">
        <g-column field="number" label="Order" type="text" editable required></g-column>
        <g-column field="total" label="Amount" type="number" transform="currency:EUR" editable></g-column>
        <g-column field="paid" type="boolean" editable></g-column>
        <span slot="empty">Pick a file to see its rows.</span>
      </g-table>
    </g-action-scope>`,
};
