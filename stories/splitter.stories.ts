import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Splitter', component: 'g-splitter' } satisfies Meta;

/** Drag the divider, or focus it and use the arrow keys. */
export const Playground: StoryObj = {
  args: { orientation: 'horizontal', position: '30%', min: '120px', max: '70%' },
  render: (args) =>
    html`<g-splitter
      class="tall"
      orientation=${args.orientation}
      position=${args.position}
      min=${args.min}
      max=${args.max}
      ><g-panel label="Folders">First</g-panel><g-panel label="Files">Second</g-panel></g-splitter
    >`,
};
