import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Time field', component: 'g-time-field' } satisfies Meta;

/** Type `2:30 pm` or `1430`. The arrow keys step. */
export const Playground = playground(
  'g-time-field',
  { label: 'Start' },
  (controls) =>
    html`<div class="stack">
      <g-time-field ${controls}></g-time-field>
      <g-time-field
        label="Appointment"
        value="09:30"
        min="08:00"
        max="17:00"
        step="900"
        hint="Every quarter of an hour"
      ></g-time-field>
      <g-time-field label="Night shift" value="23:00" min="22:00" max="06:00"></g-time-field>
    </div>`,
);

export const States = fieldStates(Playground);

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'en-GB', 'de-DE', 'ja-JP', 'ar-EG'].map((lang) => html`<g-time-field lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} label=${lang} value="14:30"></g-time-field>`)}
    </div>`,
};
