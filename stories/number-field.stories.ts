import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Number field', component: 'g-number-field' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Quantity', min: '1', max: '99', step: '1', required: true },
  render: ({ label, min, max, step, required }) =>
    html`<div class="stack">
      <g-number-field
        label=${label}
        value="12"
        min=${min}
        max=${max}
        step=${step}
        ?required=${required}
      ></g-number-field>
    </div>`,
};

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
