import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Layout/Separator', component: 'g-separator' } satisfies Meta;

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
