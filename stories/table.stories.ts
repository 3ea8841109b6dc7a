import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Data/Table', component: 'g-table' } satisfies Meta;

const PRODUCTS = ['Hex bolt M8', 'Washer 10 mm', 'Wing nut M6', 'Cable tie', 'Ball bearing', 'O-ring', 'Hinge'];
const DEPOTS = ['Zürich', 'Lyon', 'São Paulo', 'Århus', 'Osaka'];

/** Made-up orders. */
const orders = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    product: PRODUCTS[index % 7],
    depot: DEPOTS[(index * 3) % 5],
    quantity: ((index * 7919) % 4000) + 5,
    due: `2025-0${(index % 9) + 1}-1${index % 10}`,
    paid: index % 3 > 0,
  }));

const some = orders(200);

/** With no `<g-column>`, the columns, their types and their labels come from the rows. */
export const Playground = playground(
  'g-table',
  { label: 'Orders', 'row-key': 'id', 'selection-mode': 'multiple' },
  (controls) => html`<g-table ${controls} .rows=${some}></g-table>`,
);

export const Column = playground(
  'g-column',
  { field: 'quantity', label: 'Pieces', type: 'number', sortable: true },
  (controls) =>
    html`<g-table label="Orders" row-key="id" .rows=${some}
      ><g-column field="product"></g-column><g-column ${controls}></g-column><g-column field="depot"></g-column
    ></g-table>`,
);

/** Shift with a click on a second header sorts by both. */
export const Columns: StoryObj = {
  render: () =>
    html`<g-table label="Orders" row-key="id" .rows=${some} .sort=${[{ field: 'depot', direction: 'asc' }]}>
      <g-column field="product" width="2fr" sortable></g-column>
      <g-column field="depot" width="25%" sortable></g-column>
      <g-column field="quantity" label="Pieces" type="number" width="120px" sortable></g-column>
      <g-column field="due" type="date" width="1fr"></g-column>
    </g-table>`,
};

export const WithAnAction: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action
        name="ship"
        label="Ship"
        enabled-when="shipping.selected.paid"
        disabled-reason="Select a paid order"
      ></g-action>
      <p><g-button action="ship"></g-button></p>
      <g-table id="shipping" label="Orders" row-key="id" action="ship" .rows=${some}></g-table>
    </g-action-scope>`,
};

/** Each filter suits its column's type. The search field feeds the query with no script. */
export const Filters: StoryObj = {
  render: () =>
    html`<p><g-text-field id="orderSearch" label="Search"></g-text-field></p>
      <g-table label="Orders" row-key="id" query-from="orderSearch.value" .rows=${some}>
        <g-column field="product" sortable filterable></g-column>
        <g-column field="quantity" type="number" sortable filterable></g-column>
        <g-column field="due" type="date" sortable filterable></g-column>
        <g-column field="paid" type="boolean" filterable></g-column>
      </g-table>`,
};

/** Drag a header or its edge, or open its menu. On a focused header: Shift+←/→, Alt+←/→ and Alt+↓. */
export const ArrangingColumns: StoryObj = {
  render: () =>
    html`<g-table label="Orders" row-key="id" selection-mode="multiple" checkboxes .rows=${some}>
      <g-column field="product" width="160px" frozen sortable></g-column>
      <g-column field="id" hidden></g-column>
      <g-column field="depot" width="40%" sortable></g-column>
      <g-column field="quantity" type="number" width="30%" sortable></g-column>
      <g-column field="due" type="date" width="30%" sortable></g-column>
    </g-table>`,
};

/** The button and the context menu both run their action with the row. */
export const Renderers: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-action name="reorder" label="Order again" icon="refresh-cw"></g-action>
      <g-table id="rendered" label="Orders" row-key="id" .rows=${some}>
        <g-column field="product" width="2fr" sortable>
          <template><b>{product}</b> from {depot}</template>
        </g-column>
        <g-column
          field="quantity"
          label="Stock"
          .renderer=${({ quantity }: { quantity: number }) =>
            html`<meter aria-label="Stock" max="4005" value=${quantity}></meter>`}
        ></g-column>
        <g-column label="Actions" width="150px">
          <template><g-button action="reorder" size="small" variant="quiet"></g-button></template>
        </g-column>
      </g-table>
      <g-context-menu for="rendered"><g-menu-item action="reorder"></g-menu-item></g-context-menu>
    </g-action-scope>`,
};

export const TwoHundredColumns: StoryObj = {
  tags: ['!autodocs'],
  render() {
    const days = Array.from({ length: 200 }, (_, day) => day + 1);
    const rows = Array.from({ length: 1000 }, (_, row) =>
      Object.fromEntries(days.map((day) => [`Day ${day}`, (row * 31 + day * 7919) % 1000])),
    );
    return html`<g-table label="Readings" .rows=${rows} .columnLayout=${[{ id: 'Day 1', frozen: true }]}></g-table>`;
  },
};

export const AMillionRows: StoryObj = {
  tags: ['!autodocs'],
  render: () => html`<g-table label="Orders" row-key="id" .rows=${orders(1_000_000)}></g-table>`,
};

/** A cell that is not of its column's type is shown as written, and marked. */
export const FromAChildTable: StoryObj = {
  render: () =>
    html`<g-table label="Planets">
      <g-column field="planet" sortable></g-column>
      <g-column field="moons" type="number" sortable></g-column>
      <table>
        <tr>
          <th>Planet</th>
          <th>Moons</th>
        </tr>
        <tr>
          <td>Earth</td>
          <td>1</td>
        </tr>
        <tr>
          <td>Mars</td>
          <td>2</td>
        </tr>
        <tr>
          <td>Saturn</td>
          <td>many</td>
        </tr>
      </table>
    </g-table>`,
};

export const Empty: StoryObj = {
  render: () =>
    html`<g-table label="Orders">
      <g-column field="product"></g-column>
      <g-column field="quantity" type="number"></g-column>
      <span slot="empty">No orders yet</span>
    </g-table>`,
};

export const Failed: StoryObj = {
  tags: ['missing-file'],
  render: () =>
    html`<g-table label="Orders" src="missing.json">
      <g-column field="product"></g-column>
      <g-column field="quantity" type="number"></g-column>
    </g-table>`,
};
