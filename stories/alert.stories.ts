import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Feedback/Alert', component: 'g-alert' } satisfies Meta;

export const Playground = playground(
  'g-alert',
  { variant: 'warning', heading: 'You are offline', closable: true },
  (controls) => html`<g-alert ${controls}>Changes that you make now are kept until you are back online.</g-alert>`,
);

export const Variants: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-alert>A new version is ready.</g-alert><g-alert variant="success">The import has finished.</g-alert
      ><g-alert variant="warning">The disk is almost full.</g-alert
      ><g-alert variant="danger">The payment failed.<g-button slot="actions" size="small">Retry</g-button></g-alert>
    </div>`,
};
