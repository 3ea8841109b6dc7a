import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Feedback/Spinner', component: 'g-spinner' } satisfies Meta;

export const Playground = playground(
  'g-spinner',
  { label: 'Loading the report' },
  (controls) => html`<g-spinner ${controls}></g-spinner>`,
);
