import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Button layout', component: 'g-button-layout' } satisfies Meta;

export const Playground: StoryObj = {
  args: { alignment: 'end' },
  render: (args) =>
    html`<g-button-layout alignment=${args.alignment}
      ><g-button>Cancel</g-button><g-button variant="primary">OK</g-button></g-button-layout
    >`,
};
