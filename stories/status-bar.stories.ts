import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Status bar', component: 'g-status-bar' } satisfies Meta;

export const WithProgress: StoryObj = {
  render: () =>
    html`<g-status-bar
      ><g-text icon="folder">12 items</g-text><g-text>3 selected</g-text
      ><g-progress slot="end" label="Copying" value="0.4"></g-progress
    ></g-status-bar>`,
};
