import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

export default { title: 'Content/Label', component: 'g-label' } satisfies Meta;

/** Alt with the mnemonic goes to the control. */
export const Playground: StoryObj = {
  args: { label: 'Customer', mnemonic: 'u' },
  render: (args) =>
    html`<div class="row">
      <g-label for="labelled" label=${args.label} mnemonic=${args.mnemonic}></g-label
      ><g-text-field id="labelled"></g-text-field>
    </div>`,
};
