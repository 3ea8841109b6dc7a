import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Popover', component: 'g-popover' } satisfies Meta;

export const Playground = playground(
  'g-popover',
  { for: 'about-totals', label: 'Totals' },
  (controls) =>
    html`<g-button id="about-totals" icon="info">About totals</g-button>
      <g-popover ${controls}
        ><p>They include tax and shipping. A refund counts on the day that it is paid.</p></g-popover
      >`,
);

/** Its fields keep their values while it is closed, and expressions can read them. */
export const Filters: StoryObj = {
  render: () =>
    html`<g-toolbar label="Orders">
      <g-button id="filters" icon="filter">Filters</g-button>
      <g-popover for="filters" label="Filters">
        <g-checkbox id="unpaid" label="Only unpaid orders"></g-checkbox>
        <g-date-range-field label="Placed" presets clearable></g-date-range-field>
      </g-popover>
      <g-badge variant="warning" visible-when="unpaid.checked">Unpaid</g-badge>
    </g-toolbar>`,
};
