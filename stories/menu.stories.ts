import type { Meta } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Actions/Menu', component: 'g-menu' } satisfies Meta;

/** On its own a menu stands open. Inside another, it is a submenu. */
export const Playground = playground(
  'g-menu',
  { label: 'File' },
  (controls) =>
    html`<div class="row">
      <g-menu ${controls}>
        <g-menu-item icon="file-plus" mnemonic="n">New file</g-menu-item>
        <g-menu-item icon="folder-open" mnemonic="o">Open…</g-menu-item>
        <g-separator></g-separator>
        <g-menu label="Share" mnemonic="s">
          <g-menu-item icon="mail">By mail</g-menu-item>
          <g-menu-item icon="link">Copy link</g-menu-item>
        </g-menu>
      </g-menu>
    </div>`,
);
