import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Date field', component: 'g-date-field' } satisfies Meta;

/** Type `3/4/24` or `4 march 2024`, or press the down arrow for the calendar. */
export const Playground = playground(
  'g-date-field',
  { label: 'Start', required: true },
  (controls) =>
    html`<div class="stack">
      <g-date-field ${controls}></g-date-field>
      <g-date-field label="Signed" value="2024-03-04" date-style="long"></g-date-field>
    </div>`,
);

export const States = fieldStates(Playground);

export const Limits: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-date-field label="Delivery" min="today"></g-date-field>
      <g-date-field label="Day in March" value="2024-03-12" min="2024-03-04" max="2024-03-22"></g-date-field>
    </div>`,
};

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'en-GB', 'de-DE', 'ja-JP', 'ar-EG'].map((lang) => html`<g-date-field lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} label=${lang} value="2024-03-04"></g-date-field>`)}
    </div>`,
};
