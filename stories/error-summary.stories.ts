import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground, validated } from './playground.js';

export default { title: 'Forms/Error summary', component: 'g-error-summary' } satisfies Meta;

/** It shows after a submit has failed. A link opens whatever hides its field. */
export const Playground = playground(
  'g-error-summary',
  {},
  (controls) =>
    html`<div class="stack">
      <g-form ${validated}>
        <g-error-summary ${controls}></g-error-summary>
        <g-text-field name="name" label="Name" required></g-text-field>
        <g-text-field name="email" label="Email" type="email" value="ada.example.org"></g-text-field>
        <details>
          <summary>Contract</summary>
          <g-number-field name="hours" label="Hours a week" max="48" value="60"></g-number-field>
        </details>
        <g-button variant="primary">Check</g-button>
      </g-form>
    </div>`,
);
