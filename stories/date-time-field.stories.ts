import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Date-time field', component: 'g-date-time-field' } satisfies Meta;

/** Picking a day keeps the time. */
export const Playground = playground(
  'g-date-time-field',
  { label: 'Departure', value: '2024-03-04T14:30' },
  (controls) =>
    html`<div class="stack">
      <g-date-time-field ${controls}></g-date-time-field>
      <g-date-time-field label="Reminder" min="today"></g-date-time-field>
    </div>`,
);

export const States = fieldStates(Playground);

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'en-GB', 'de-DE', 'ja-JP', 'ar-EG'].map((lang) => html`<g-date-time-field lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} label=${lang} value="2024-03-04T14:30"></g-date-time-field>`)}
    </div>`,
};
