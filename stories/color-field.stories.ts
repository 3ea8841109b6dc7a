import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Color field', component: 'g-color-field' } satisfies Meta;

/** Type hex digits, a name or `rgb()`, or press the swatch. */
export const Playground = playground(
  'g-color-field',
  { label: 'Accent', value: '#0f8b8d' },
  (controls) =>
    html`<div class="stack">
      <g-color-field ${controls}></g-color-field>
    </div>`,
);

export const States = fieldStates(Playground);
