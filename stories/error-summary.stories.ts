import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Error summary', component: 'g-error-summary' } satisfies Meta;

/** It shows after a submit has failed. A link opens whatever hides its field. */
export const AfterSubmit: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-form>
        <g-error-summary></g-error-summary>
        <g-text-field name="name" label="Name" required></g-text-field>
        <g-text-field name="email" label="Email" type="email" value="ada.example.org"></g-text-field>
        <details>
          <summary>Contract</summary>
          <g-number-field name="hours" label="Hours a week" max="48" value="60"></g-number-field>
        </details>
        <g-button variant="primary">Check</g-button>
      </g-form>
    </div>`,
  play: ({ canvasElement }) => void canvasElement.querySelector('g-form').validate(),
};
