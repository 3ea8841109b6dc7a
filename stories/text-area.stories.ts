import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Text area', component: 'g-text-area' } satisfies Meta;

/** It grows with its text, and scrolls past `max-rows`. */
export const Growing: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-text-area
        label="Notes"
        rows="2"
        max-rows="6"
        maxlength="500"
        hint="Only your team sees these"
        counter
      ></g-text-area>
    </div>`,
};

export const States: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-text-area label="Read-only" value="Leave the parcel at the gate." readonly></g-text-area>
      <g-text-area label="Disabled" value="Leave the parcel at the gate." disabled></g-text-area>
    </div>`,
};
