import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Layout/Separator', component: 'g-separator' } satisfies Meta;

export const Playground = playground(
  'g-separator',
  { orientation: 'vertical' },
  (controls) =>
    html`<div class="row">
      <p>Before</p>
      <g-separator ${controls}></g-separator>
      <p>After</p>
    </div>`,
);

export const Orientations: StoryObj = {
  render: () =>
    html`<p>Above</p>
      <g-separator></g-separator>
      <div class="row">
        <p>Before</p>
        <g-separator orientation="vertical"></g-separator>
        <p>After</p>
      </div>`,
};
