import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Button layout', component: 'g-button-layout' } satisfies Meta;

export const Playground = playground(
  'g-button-layout',
  {},
  (controls) =>
    html`<g-button-layout ${controls}
      ><g-button>Cancel</g-button><g-button variant="primary">OK</g-button></g-button-layout
    >`,
);
