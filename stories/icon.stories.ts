import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Icon', component: 'g-icon' } satisfies Meta;

export const Playground = playground(
  'g-icon',
  { name: 'folder-open', label: 'Open folder' },
  (controls) => html`<g-icon ${controls}></g-icon>`,
);

/** An icon takes the size and colour of the text around it. */
export const InText: StoryObj = {
  render: () =>
    html`<h1><g-icon name="globe"></g-icon> Gazetteer</h1>
      <p>
        <a href="#help"><g-icon name="circle-help"></g-icon> Help</a>
      </p>`,
};
