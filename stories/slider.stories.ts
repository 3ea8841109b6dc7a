import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { fieldStates, playground } from './playground.js';

export default { title: 'Fields/Slider', component: 'g-slider' } satisfies Meta;

export const Playground = playground(
  'g-slider',
  { label: 'Zoom', min: 50, max: 200, step: 5, ticks: '25', unit: '%' },
  (controls) =>
    html`<div class="stack">
      <g-slider ${controls}></g-slider>
    </div>`,
);

export const States = fieldStates(Playground);
