import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Border layout', component: 'g-border-layout' } satisfies Meta;

/** The edge that comes first owns a corner. */
export const Playground: StoryObj = {
  args: { gap: '8px' },
  render: (args) =>
    html`<g-border-layout class="tall" gap=${args.gap}
      ><g-toolbar slot="north" label="File"><g-button icon="plus">New</g-button></g-toolbar
      ><g-status-bar slot="south">Ready</g-status-bar><g-panel slot="west" label="West">Folders</g-panel
      ><g-panel label="Centre">The rest</g-panel></g-border-layout
    >`,
};
