import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Data/Table options and filters', component: 'g-column-group' } satisfies Meta;

const DEPOTS = ['Zürich', 'Lyon', 'São Paulo', 'Århus', 'Osaka'];
const STATES = ['open', 'paid', 'paid', 'late'];

/** Made-up orders. */
const orders = Array.from({ length: 200 }, (_, index) => ({
  number: `SO-${1001 + index}`,
  depot: DEPOTS[(index * 3) % 5],
  status: STATES[index % 4],
  planned: ((index * 7919) % 400) + 5,
  shipped: ((index * 6007) % 400) + 5,
}));

/** A group puts a header over its columns. */
export const Playground = playground(
  'g-column-group',
  { label: 'Pieces' },
  (controls) =>
    html`<g-table label="Orders" row-key="number" .rows=${orders}>
      <g-column field="number"></g-column>
      <g-column-group ${controls}>
        <g-column field="planned" sortable></g-column>
        <g-column field="shipped" sortable></g-column>
      </g-column-group>
      <g-column field="depot"></g-column>
    </g-table>`,
);

/** A header shows its filter button on hover or focus. The status is edited with a select. */
export const OptionsAndValues: StoryObj = {
  render: () =>
    html`<g-table label="Orders" row-key="number" .rows=${orders} .filters=${{ depot: ['Lyon', 'Osaka'] }}>
      <g-column field="number" filterable></g-column>
      <g-column field="status" sortable filterable editable>
        <g-option value="open" variant="info">Open</g-option>
        <g-option value="paid" variant="success">Paid</g-option>
        <g-option value="late" variant="danger">Overdue</g-option>
      </g-column>
      <g-column field="depot" filter="values" sortable></g-column>
      <g-column field="shipped" filterable sortable></g-column>
    </g-table>`,
};

/** Drag over some cells to see their sum. Drag the corner of the range, or press Mod+D, to fill. */
export const FillAndRange: StoryObj = {
  render: () =>
    html`<g-action-scope>
      <g-table id="planning" label="Orders" row-key="number" .rows=${orders}>
        <g-column field="number"></g-column>
        <g-column field="depot" editable></g-column>
        <g-column field="planned" editable></g-column>
        <g-column field="shipped" editable></g-column>
      </g-table>
      <g-status-bar>
        <g-text bind="planning.count" message="Orders: {value}"></g-text>
        <g-text bind="planning.range.sum" message="Sum: {value}"></g-text>
        <g-text bind="planning.range.average" message="Average: {value}"></g-text>
      </g-status-bar>
    </g-action-scope>`,
};
