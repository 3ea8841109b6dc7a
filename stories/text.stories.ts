import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Text', component: 'g-text' } satisfies Meta;

export const Playground = playground(
  'g-text',
  { variant: 'success', icon: 'circle-check', value: 'All changes are saved' },
  (controls) => html`<g-text ${controls}></g-text>`,
);

/** It follows an expression, through a transformer. */
export const Bound: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-slider id="quota" label="Quota" min="1000000" max="50000000" step="1000000"></g-slider
      ><g-text bind="quota.value" transform="fileSize" message="Each user gets {value}."></g-text>
    </div>`,
};
