import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Text field', component: 'g-text-field' } satisfies Meta;

export const Playground = playground(
  'g-text-field',
  { label: 'Name', hint: 'As on your passport', required: true },
  (controls) =>
    html`<div class="stack">
      <g-text-field ${controls}></g-text-field>
    </div>`,
);

export const States = fieldStates(Playground);

/** A message shows when the focus leaves, and clears on the next edit. `<rule>-message` replaces its text. */
export const Rules: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-text-field label="Email" type="email" placeholder="name@example.org" required></g-text-field>
      <g-text-field label="Postcode" pattern="[0-9]{5}" pattern-message="Enter five digits."></g-text-field>
      <g-text-field label="User name" minlength="3" maxlength="12" hint="3 to 12 characters"></g-text-field>
    </div>`,
};

export const Adornments: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-text-field label="Search" type="search" icon="search" value="Lovelace" clearable></g-text-field>
      <g-text-field label="Headline" value="Quarterly results" maxlength="60" counter></g-text-field>
      <g-text-field label="Site" value="example"
        ><span slot="prefix">https://</span><span slot="suffix">.org</span></g-text-field
      >
    </div>`,
};
