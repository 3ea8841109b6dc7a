import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Fields/File field', component: 'g-file-field' } satisfies Meta;

export const Playground: StoryObj = {
  args: {
    label: 'Receipts',
    hint: 'PDF or images, up to 2 MB each',
    accept: '.pdf, image/*',
    maxSize: '2 MB',
    multiple: true,
    disabled: false,
  },
  render: (args) =>
    html`<div class="stack">
      <g-file-field
        label=${args.label}
        hint=${args.hint}
        accept=${args.accept}
        max-size=${args.maxSize}
        ?multiple=${args.multiple}
        ?disabled=${args.disabled}
      ></g-file-field>
    </div>`,
};

export const Directory: StoryObj = {
  render: () => html`<div class="stack"><g-file-field label="Project" directory></g-file-field></div>`,
};
