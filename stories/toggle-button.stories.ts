import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Toggle button', component: 'g-toggle-button' } satisfies Meta;

export const Playground = playground(
  'g-toggle-button',
  { label: 'Favourite', icon: 'star' },
  (controls) => html`<g-toggle-button ${controls}></g-toggle-button>`,
);

export const States: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-toggle-button icon="star">Favourite</g-toggle-button>
      <g-toggle-button icon="eye" checked>Preview</g-toggle-button>
      <g-toggle-button icon="bold" variant="quiet" icon-only checked>Bold</g-toggle-button>
      <g-toggle-button icon="italic" variant="quiet" icon-only>Italic</g-toggle-button>
      <g-toggle-button icon="lock" disabled>Locked</g-toggle-button>
    </div>`,
};
