import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/Color field', component: 'g-color-field' } satisfies Meta;

/** Type hex digits, a name or `rgb()`, or press the swatch. */
export const Playground: StoryObj = {
  args: { label: 'Accent', value: '#0f8b8d', required: false, disabled: false },
  render: (args) =>
    html`<div class="stack">
      <g-color-field
        label=${args.label}
        value=${args.value}
        ?required=${args.required}
        ?disabled=${args.disabled}
      ></g-color-field>
    </div>`,
};
