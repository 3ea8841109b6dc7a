import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Checkbox group', component: 'g-checkbox-group' } satisfies Meta;

export const Playground = playground(
  'g-checkbox-group',
  { label: 'Notify me by' },
  (controls) =>
    html`<g-checkbox-group ${controls}
      ><g-option value="mail" description="A summary each morning" selected>E-mail</g-option
      ><g-option value="push" description="At once">Push message</g-option
      ><g-option value="post" disabled>Post</g-option></g-checkbox-group
    >`,
);

export const States = fieldStates(Playground);

/** Options as data may have values of any type. */
export const FromData: StoryObj = {
  render: () =>
    html`<g-checkbox-group
      label="Delivery days"
      orientation="horizontal"
      .options=${['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((label, index) => ({ value: index + 1, label }))}
      .modelValue=${[1, 3]}
    ></g-checkbox-group>`,
};
