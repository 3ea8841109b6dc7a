import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Foundations/Icon', component: 'g-icon' } satisfies Meta;

export const Playground: StoryObj = {
  args: { name: 'folder-open', label: 'Open folder' },
  render: (args) => html`<g-icon name=${args.name} label=${args.label}></g-icon>`,
};

/** An icon takes the size and colour of the text around it. */
export const InText: StoryObj = {
  render: () =>
    html`<h1><g-icon name="globe"></g-icon> Gazetteer</h1>
      <p>
        <a href="#help"><g-icon name="circle-help"></g-icon> Help</a>
      </p>`,
};
