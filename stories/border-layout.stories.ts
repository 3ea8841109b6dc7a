import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Border layout', component: 'g-border-layout' } satisfies Meta;

/** The edge that comes first owns a corner. */
export const Playground = playground(
  'g-border-layout',
  { gap: '8px' },
  (controls) =>
    html`<g-border-layout class="tall" ${controls}
      ><g-toolbar slot="north" label="File"><g-button icon="plus">New</g-button></g-toolbar
      ><g-status-bar slot="south">Ready</g-status-bar><g-panel slot="west" label="West">Folders</g-panel
      ><g-panel label="Centre">The rest</g-panel></g-border-layout
    >`,
);
