import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Fieldset', component: 'g-fieldset' } satisfies Meta;

/** The name of a group is the start of the paths inside it. A group that is disabled or hidden is not validated. */
export const Playground = playground(
  'g-fieldset',
  { name: 'delivery', label: 'Delivery address', hint: 'Where the parcel goes' },
  (controls) =>
    html`<div class="stack">
      <g-form .value=${{ delivery: { street: '12 St James’s Square', city: 'London' } }}>
        <g-fieldset ${controls}>
          <g-text-field name="street" label="Street" required></g-text-field>
          <g-text-field name="city" label="City" required></g-text-field>
        </g-fieldset>
        <g-checkbox id="separate" name="separate">Send the invoice elsewhere</g-checkbox>
        <g-fieldset name="invoice" label="Invoice address" enabled-when="separate.checked">
          <g-text-field name="street" label="Street" required></g-text-field>
          <g-text-field name="city" label="City" required></g-text-field>
        </g-fieldset>
        <g-button>Check</g-button>
      </g-form>
    </div>`,
);

/** Checkboxes of one name give a list. */
export const Checkboxes: StoryObj = {
  render: () =>
    html`<g-form .value=${{ channels: ['email'] }}>
      <g-fieldset label="Notify me by">
        <g-checkbox name="channels" value="email">Email</g-checkbox>
        <g-checkbox name="channels" value="text">Text message</g-checkbox>
        <g-checkbox name="channels" value="post">Post</g-checkbox>
      </g-fieldset>
    </g-form>`,
};
