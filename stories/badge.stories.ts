import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Content/Badge', component: 'g-badge' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Paid', variant: 'success', icon: 'check' },
  render: (args) => html`<g-badge variant=${args.variant} icon=${args.icon} label=${args.label}></g-badge>`,
};

export const Variants: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-badge>Draft</g-badge><g-badge variant="info">New</g-badge><g-badge variant="success">Paid</g-badge
      ><g-badge variant="warning">Due</g-badge><g-badge variant="danger">Late</g-badge>
    </div>`,
};
