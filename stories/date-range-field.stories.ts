import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Date range field', component: 'g-date-range-field' } satisfies Meta;

/** Type `3/4/24 - 3/9/24` or `Mar 4-9, 2024`, or press the down arrow for the calendar. */
export const Playground = playground(
  'g-date-range-field',
  { label: 'Stay', value: '2024-03-04/2024-03-09' },
  (controls) => html`<div class="stack"><g-date-range-field ${controls}></g-date-range-field></div>`,
);

export const States = fieldStates(Playground);

/** `presets` names the built-in ones, and options add the page's own. Each is cut to `min` and `max`. */
export const Presets: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-date-range-field label="Period" value="last-30-days" max="today" presets></g-date-range-field>
      <g-date-range-field label="Report" presets="last-quarter last-year" open-ended>
        <g-option value="this-year/today">Year to date</g-option>
        <g-option value="../last-year">Before this year</g-option>
      </g-date-range-field>
    </div>`,
};

/** In a toolbar it keeps one width, with a value or without. */
export const AsAFilter: StoryObj = {
  render: () =>
    html`<g-toolbar label="Orders">
      <g-text-field type="search" icon="search" aria-label="Search" placeholder="Search"></g-text-field>
      <g-date-range-field aria-label="Placed" placeholder="Any date" presets clearable></g-date-range-field>
    </g-toolbar>`,
};

/** The same `value`, shown and read in the nearest `lang`. */
export const Locales: StoryObj = {
  render: () =>
    html`<div class="stack">
      ${['en-US', 'en-GB', 'de-DE', 'ja-JP', 'ar-EG'].map((lang) => html`<g-date-range-field lang=${lang} dir=${lang === 'ar-EG' ? 'rtl' : 'ltr'} label=${lang} value="2024-03-04/2024-03-09" presets></g-date-range-field>`)}
    </div>`,
};
