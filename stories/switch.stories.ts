import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/Switch', component: 'g-switch' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Send reminders', hint: 'A day before each deadline', checked: true, disabled: false },
  render: (args) =>
    html`<g-switch
      label=${args.label}
      hint=${args.hint}
      ?checked=${args.checked}
      ?disabled=${args.disabled}
    ></g-switch>`,
};
