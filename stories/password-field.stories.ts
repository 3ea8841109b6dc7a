import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Forms/Password field', component: 'g-password-field' } satisfies Meta;

export const SignIn: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-text-field label="User name" name="user" autocomplete="username"></g-text-field>

      <g-password-field label="Password" name="password" required></g-password-field>
    </div>`,
};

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
