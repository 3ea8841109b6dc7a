import type { Meta } from '@storybook/web-components-vite';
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
