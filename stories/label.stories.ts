import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Content/Label', component: 'g-label' } satisfies Meta;

/** Alt with the mnemonic goes to the control. */
export const Playground = playground(
  'g-label',
  { for: 'labelled', label: 'Customer', mnemonic: 'u' },
  (controls) => html`<div class="row"><g-label ${controls}></g-label><g-text-field id="labelled"></g-text-field></div>`,
);
