import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Text area', component: 'g-text-area' } satisfies Meta;

/** It grows with its text, and scrolls past `max-rows`. */
export const Playground = playground(
  'g-text-area',
  { label: 'Notes', rows: 2, 'max-rows': 6, maxlength: 500, hint: 'Only your team sees these', counter: true },
  (controls) =>
    html`<div class="stack">
      <g-text-area ${controls}></g-text-area>
    </div>`,
);

export const States = fieldStates(Playground);
