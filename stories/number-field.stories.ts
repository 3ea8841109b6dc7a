import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Number field', component: 'g-number-field' } satisfies Meta;

export const Playground = playground(
  'g-number-field',
  { label: 'Quantity', value: '12', min: '1', max: '99', step: '1', required: true },
  (controls) =>
    html`<div class="stack">
      <g-number-field ${controls}></g-number-field>
    </div>`,
);

export const States = fieldStates(Playground);

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG'].map(
        (lang) => html`<g-number-field lang=${lang} label=${lang} value="1234567.5"></g-number-field>`,
      )}
    </div>`,
};

export const WholeNumbers: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-number-field
        label="Seats"
        transform="integer"
        min="0"
        hint="A fraction is refused, never rounded"
      ></g-number-field>
    </div>`,
};

/** A share is a fraction: 7.5% is 0.075. */
export const AmountsAndShares: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-number-field label="Price" currency="EUR" value="1234.5" step="0.01"></g-number-field>
      <g-number-field label="Discount" transform="percent" value="0.075" min="0" max="1"></g-number-field>
    </div>`,
};

/** A button repeats while it is held. The Page keys take ten steps. */
export const StepButtons: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-number-field label="Weight" value="2.5" min="0" step="0.1" step-buttons
        ><span slot="suffix">kg</span></g-number-field
      >
    </div>`,
};
