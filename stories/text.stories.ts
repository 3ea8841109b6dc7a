import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Content/Text', component: 'g-text' } satisfies Meta;

export const Playground: StoryObj = {
  args: { value: 'All changes are saved', icon: 'circle-check', variant: 'success' },
  render: (args) => html`<g-text variant=${args.variant} icon=${args.icon} value=${args.value}></g-text>`,
};

/** It follows an expression, through a transformer. */
export const Bound: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-slider id="quota" label="Quota" min="1000000" max="50000000" step="1000000"></g-slider
      ><g-text bind="quota.value" transform="fileSize" message="Each user gets {value}."></g-text>
    </div>`,
};
