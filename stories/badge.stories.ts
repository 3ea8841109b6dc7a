import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Badge', component: 'g-badge' } satisfies Meta;

export const Playground = playground(
  'g-badge',
  { variant: 'success', icon: 'check', label: 'Paid' },
  (controls) => html`<g-badge ${controls}></g-badge>`,
);

export const Variants: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-badge>Draft</g-badge><g-badge variant="info">New</g-badge><g-badge variant="success">Paid</g-badge
      ><g-badge variant="warning">Due</g-badge><g-badge variant="danger">Late</g-badge>
    </div>`,
};
