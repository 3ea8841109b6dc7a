import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Feedback/Spinner', component: 'g-spinner' } satisfies Meta;

export const Playground: StoryObj = {
  args: { label: 'Loading the report' },
  render: (args) => html`<g-spinner label=${args.label}></g-spinner>`,
};
