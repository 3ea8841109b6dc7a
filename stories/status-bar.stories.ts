import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Status bar', component: 'g-status-bar' } satisfies Meta;

export const Playground = playground(
  'g-status-bar',
  {},
  (controls) =>
    html`<g-status-bar ${controls}
      ><g-text icon="folder">12 items</g-text><g-text>3 selected</g-text
      ><g-progress slot="end" label="Copying" value="0.4"></g-progress
    ></g-status-bar>`,
);
