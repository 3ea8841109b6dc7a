import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Wizard', component: 'g-wizard' } satisfies Meta;

/** Tick the box, and there is one step more. */
export const Playground = playground(
  'g-wizard',
  {},
  (controls) =>
    html`<div class="stack">
      <g-action name="sign-up" label="Sign up" success-message="Welcome, {payload.name}"></g-action>
      <g-form action="sign-up">
        <g-wizard ${controls}>
          <g-step label="Account">
            <g-text-field name="name" label="Name" required></g-text-field>
            <g-text-field name="email" label="Email" type="email" required></g-text-field>
            <g-checkbox id="business" name="business">I am buying for a company</g-checkbox>
          </g-step>
          <g-step label="Company" visible-when="business.checked">
            <g-text-field name="company" label="Company" required></g-text-field>
          </g-step>
          <g-step label="Confirm">
            <g-checkbox name="terms" required>I accept the terms</g-checkbox>
          </g-step>
        </g-wizard>
      </g-form>
    </div>`,
);

/** Each opening starts at the first step, and the last closes the dialog. */
export const InADialog: StoryObj = {
  render: () =>
    html`<g-action name="new-project" label="New project…" command="show-modal" commandfor="project"></g-action>
      <g-button action="new-project"></g-button>
      <g-dialog id="project" label="New project">
        <g-form>
          <g-wizard>
            <g-step label="Basics"><g-text-field name="name" label="Name" required></g-text-field></g-step>
            <g-step label="Schedule"><g-date-field name="start" label="Start"></g-date-field></g-step>
          </g-wizard>
        </g-form>
      </g-dialog>`,
};
