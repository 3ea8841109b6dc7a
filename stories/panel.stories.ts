import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Panel', component: 'g-panel' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Billing', icon: '', collapsible: true },
  render: (args) =>
    html`<div class="stack">
      <g-panel label=${args.label} icon=${args.icon} ?collapsible=${args.collapsible}
        ><g-button slot="actions" icon="pencil" icon-only variant="quiet">Edit</g-button>
        <p>Invoices go to the head office.</p></g-panel
      >
    </div>`,
};
