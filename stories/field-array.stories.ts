import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Field array', component: 'g-field-array' } satisfies Meta;

const order = {
  items: [
    { id: 1, article: 'Desk lamp', quantity: 2 },
    { id: 2, article: 'Bookshelf', quantity: 1 },
  ],
};

/** Drag a row by its grip, or press Alt+Shift+Up and Alt+Shift+Down in it. It takes its errors along. */
export const Playground = playground(
  'g-field-array',
  { name: 'items', label: 'Items', min: 1, max: 5, 'add-label': 'Add item' },
  (controls) =>
    html`<g-form .value=${order}>
      <g-field-array ${controls}>
        <template>
          <g-text-field name="article" label="Article" required></g-text-field>
          <g-number-field name="quantity" label="Quantity" value="1" min="1"></g-number-field>
        </template>
      </g-field-array>
      <g-button>Check</g-button>
    </g-form>`,
);

/** A field with no name is the item itself. */
export const PlainValues: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-form .value=${{ copies: ['ada@example.org'] }}>
        <g-field-array name="copies" label="Send a copy to" add-label="Add address" fixed-order>
          <template><g-text-field type="email" aria-label="Address" required></g-text-field></template>
          <span slot="empty">Nobody gets a copy.</span>
        </g-field-array>
      </g-form>
    </div>`,
};
