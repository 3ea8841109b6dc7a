import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Avatar', component: 'g-avatar' } satisfies Meta;

export const Playground = playground(
  'g-avatar',
  { label: 'Nordlys Bakery' },
  (controls) => html`<g-avatar ${controls}></g-avatar>`,
);

/** The name gives the colour. With no name it shows a figure. */
export const Kinds: StoryObj = {
  render: () =>
    html`<div class="row">
      <g-avatar size="large" label="Alderbrook Hotel"></g-avatar><g-avatar label="Côte Verte"></g-avatar
      ><g-avatar size="small" label="Eastmere Studios"></g-avatar><g-avatar label="Warehouse" icon="house"></g-avatar
      ><g-avatar></g-avatar>
    </div>`,
};
