import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Splitter', component: 'g-splitter' } satisfies Meta;

/** Drag the divider, or focus it and use the arrow keys. */
export const Playground = playground(
  'g-splitter',
  { position: '30%', min: '120px', max: '70%' },
  (controls) =>
    html`<g-splitter class="tall" ${controls}
      ><g-panel label="Folders">First</g-panel><g-panel label="Files">Second</g-panel></g-splitter
    >`,
);
