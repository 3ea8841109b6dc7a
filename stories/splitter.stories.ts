import type { Meta, StoryObj } from '@storybook/web-components-vite';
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

/** Drag the corner of the frame: below 480 px the panes stack. */
export const Stacking: StoryObj = {
  render: () =>
    html`<div style="max-width: 100%; width: 420px; overflow: auto; resize: horizontal">
      <g-splitter class="tall" position="30%" stack-below="480px"
        ><g-panel label="Folders">First</g-panel><g-panel label="Files">Second</g-panel></g-splitter
      >
    </div>`,
};
