import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/File field', component: 'g-file-field' } satisfies Meta;

export const Playground = playground(
  'g-file-field',
  {
    label: 'Receipts',
    hint: 'PDF or images, up to 2 MB each',
    accept: '.pdf, image/*',
    'max-size': '2 MB',
    multiple: true,
  },
  (controls) =>
    html`<div class="stack">
      <g-file-field ${controls}></g-file-field>
    </div>`,
);

export const States = fieldStates(Playground);

export const Directory: StoryObj = {
  render: () => html`<div class="stack"><g-file-field label="Project" directory></g-file-field></div>`,
};
