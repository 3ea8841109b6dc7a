import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Time field', component: 'g-time-field' } satisfies Meta;

/** Type `2:30 pm` or `1430`. The arrow keys step. */
export const Basic: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-time-field label="Start"></g-time-field>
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
};

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'en-GB', 'de-DE', 'ja-JP', 'ar-EG'].map((lang) => html`<g-time-field lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} label=${lang} value="14:30"></g-time-field>`)}
    </div>`,
};
