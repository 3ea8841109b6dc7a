import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Panel', component: 'g-panel' } satisfies Meta;

export const Playground = playground(
  'g-panel',
  { label: 'Billing', collapsible: true },
  (controls) =>
    html`<div class="stack">
      <g-panel ${controls}
        ><g-button slot="actions" icon="pencil" icon-only variant="quiet">Edit</g-button>
        <p>Invoices go to the head office.</p></g-panel
      >
    </div>`,
);

/** Of the panels with one `group`, one is open at a time. */
export const Group: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-panel group="order" label="Billing"><p>Invoices go to the head office.</p></g-panel>
      <g-panel group="order" label="Shipping"><p>Parcels go to the warehouse.</p></g-panel>
      <g-panel group="order" label="Notes"><p>Ring twice.</p></g-panel>
    </div>`,
};
