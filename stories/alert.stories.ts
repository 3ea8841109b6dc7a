import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Feedback/Alert', component: 'g-alert' } satisfies Meta;

export const Playground: StoryObj = {
  args: { variant: 'warning', heading: 'You are offline', closable: true },
  render: (args) =>
    html`<g-alert variant=${args.variant} heading=${args.heading} ?closable=${args.closable}
      >Changes that you make now are kept until you are back online.</g-alert
    >`,
};

export const Variants: StoryObj = {
  render: () =>
    html`<div class="stack">
      <g-alert>A new version is ready.</g-alert><g-alert variant="success">The import has finished.</g-alert
      ><g-alert variant="warning">The disk is almost full.</g-alert
      ><g-alert variant="danger">The payment failed.<g-button slot="actions" size="small">Retry</g-button></g-alert>
    </div>`,
};
