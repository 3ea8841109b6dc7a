import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Data/Table groups', component: 'g-table' } satisfies Meta;

const REGIONS = ['North', 'South', 'East', 'West', ''];
const CUSTOMERS = [
  'Alder Tools',
  'Birch Freight',
  'Cedar Foods',
  'Elm Optics',
  'Larch Paper',
  'Rowan Glass',
  'Yew Cables',
];

/** Made-up orders. */
const orders = Array.from({ length: 2000 }, (_, index) => ({
  number: `A-${1001 + index}`,
  region: REGIONS[index % 23 ? index % 4 : 4],
  customer: CUSTOMERS[index % 7],
  due: `2025-0${(index % 9) + 1}-1${index % 10}`,
  quantity: ((index * 31) % 40) + 1,
  amount: ((index * 7919) % 90_000) / 100 + 5,
}));

const columns = html`<g-column field="number" sortable frozen></g-column>
  <g-column field="customer" sortable filterable editable></g-column>
  <g-column field="region" sortable filterable editable></g-column>
  <g-column field="due" type="date" aggregate="min" sortable></g-column>
  <g-column field="quantity" aggregate="average" sortable editable></g-column>
  <g-column field="amount" transform="currency:EUR" aggregate="sum" sortable filterable editable></g-column>`;

/** Sort by the amount to order the groups by their sums. Edit a region, and the row moves. A column's menu regroups. */
export const Groups: StoryObj = {
  render: () =>
    html`<g-table
      label="Orders"
      row-key="number"
      group-by="region customer"
      selection-mode="multiple"
      checkboxes
      totals
      .rows=${orders}
      >${columns}</g-table
    >`,
};

/** The totals follow the filters and the edits, and expressions can read them. */
export const Totals: StoryObj = {
  render: () =>
    html`<g-table id="totalled" label="Orders" row-key="number" totals .rows=${orders}>${columns}</g-table>
      <p>Revenue: <g-text bind="totalled.totals.amount" transform="currency:EUR"></g-text></p>`,
};
