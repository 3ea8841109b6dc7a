import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Password field', component: 'g-password-field' } satisfies Meta;

export const Playground = playground(
  'g-password-field',
  { label: 'Password', name: 'password', required: true },
  (controls) =>
    html`<div class="stack">
      <g-text-field label="User name" autocomplete="username"></g-text-field>

      <g-password-field ${controls}></g-password-field>
    </div>`,
);

export const States = fieldStates(Playground);

export const NewPassword: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-password-field
        label="New password"
        autocomplete="new-password"
        minlength="12"
        hint="At least 12 characters"
        counter
      ></g-password-field>
    </div>`,
};
