import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Step', component: 'g-step' } satisfies Meta;

export const Playground = playground(
  'g-step',
  { label: 'Address' },
  (controls) =>
    html`<div class="stack">
      <g-form>
        <g-wizard>
          <g-step ${controls}><g-text-field name="city" label="City" required></g-text-field></g-step>
          <g-step label="Delivery"><g-date-field name="day" label="Day"></g-date-field></g-step>
        </g-wizard>
      </g-form>
    </div>`,
);
